//===- UnknownProtocol.cpp - A protocol for the solver to choose ----------===//

#include "UnknownProtocol.h"
#include <llvm/ADT/StringExtras.h>

namespace unrealc::synthesis {

UnknownProtocol::UnknownProtocol(SatProblem &C,
                                 const Architecture &Specification,
                                 const Shape &Form)
    : C(C), Form(Form), Draft(Specification, [&] { return Form.Message; }),
      Ports(Specification.Processes.size()) {
  const Architecture &Arch = Draft.Arch;
  C.spend(20 * Arch.Ctx->size() + 100 * Arch.Signals.size());
  std::vector<unsigned> Like = Kinship(Arch).Like;
  for (unsigned Process = 0; Process < Ports.size(); ++Process)
    addMemory(Process);
  Places.resize(Arch.Signals.size());
  FeatureMaker Maker(Draft, Form);
  for (unsigned Index = 0; Index < Ports.size() && !C.isOver(); ++Index) {
    // A relay names its inputs, so like processes share their choices, not a
    // body.
    bool IsTied = Form.Shared && Form.Words == Shape::Relays;
    unsigned First =
        Form.Shared && !IsTied ? Like[Index] : Arch.programOf(Index);
    const Process &Own = Arch.Processes[Index], &Model = Arch.Processes[First];
    if (First == Index)
      addBody(Index, Maker);
    for (auto [Theirs, Ours] : llvm::zip(Model.Reads, Own.Reads))
      Ports[Index][Theirs] = Ours;
    for (auto [Theirs, Ours] : llvm::zip(Model.Writes, Own.Writes)) {
      Ports[Index][Theirs] = Ours;
      Places[Ours] = Places[Theirs];
    }
    if (IsTied && First == Index && Like[Index] != Index)
      for (auto [Theirs, Ours] :
           llvm::zip(Arch.Processes[Like[Index]].Writes, Own.Writes))
        if (!isGiven(Ours))
          tie(Targets[Places[Theirs].Target], Targets[Places[Ours].Target]);
  }
}

void UnknownProtocol::tie(const Target &A, const Target &B) {
  auto Choices = [](const Target &T) {
    std::vector<Lit> All(T.Start.begin(), T.Start.end());
    auto Add = [&](const Selection &S) {
      llvm::append_range(All, llvm::make_second_range(S.Options));
      llvm::append_range(All, S.Constant);
    };
    Add(T.Otherwise);
    for (const Case &Each : T.Cases) {
      Add(Each.Value);
      All.push_back(Each.IsUsed);
      for (const auto &[Test, High, Low] : Each.Literals)
        All.insert(All.end(), {High, Low});
    }
    return All;
  };
  std::vector<Lit> Left = Choices(A), Right = Choices(B);
  for (size_t Index = 0; Left.size() == Right.size() && Index < Left.size();
       ++Index)
    C.addClause(C.same(Left[Index], Right[Index]));
}

/// A name for the variable that holds \p Name as it was \p Ago steps before.
static std::string nameForEarlier(StringRef Name, unsigned Ago) {
  std::string Text;
  for (char Letter : Name.split("->").first)
    if (llvm::isAlnum(Letter) || (!Text.empty() && Text.back() != '_'))
      Text += llvm::isAlnum(Letter) ? Letter : '_';
  return "last" + (Ago == 1 ? "" : std::to_string(Ago)) + "_" +
         StringRef(Text).rtrim('_').str();
}

void UnknownProtocol::addMemory(unsigned Process) {
  const Architecture &Arch = Draft.Arch;
  std::vector<SignalId> Kept = Arch.Processes[Process].Reads;
  // The outputs of a Moore process are registers already.
  if (Arch.Processes[Process].Mealy)
    llvm::append_range(Kept, Arch.Processes[Process].Writes);
  for (SignalId Id : Kept) {
    if (Arch.Signals[Id].Bit != 0 || Arch.Signals[Id].Private)
      continue;
    std::string Name = Arch.nameOf(Id).str();
    ValueType Type = Arch.typeOf(Id);
    for (unsigned Ago = 1; Ago <= Form.Window; ++Ago) {
      SignalId Earlier =
          Draft.addVariable(Process, nameForEarlier(Name, Ago), Type);
      Draft.Assignments.push_back(
          {Earlier, word(Arch, std::exchange(Id, Earlier))});
    }
  }
  if (Form.Clock) {
    SignalId Id = Draft.addVariable(Process, "clock",
                                    ValueType::range(0, Form.Clock + 1));
    Draft.Assignments.push_back(
        {Id,
         make(ExprNode::Successor, Arch.Signals[Id].Type, {word(Arch, Id)})});
  }
  for (unsigned Count = 1; Count <= Form.Registers; ++Count)
    Draft.addVariable(
        Process, "flag" + (Form.Registers == 1 ? "" : std::to_string(Count)),
        {});
}

UnknownProtocol::Selection UnknownProtocol::addSelection(unsigned Type,
                                                         const Features &From,
                                                         bool MayNegate) {
  Selection S{{}, TrueLit, C.freshWord(arch().Types[Type])};
  for (const Expr &Value : From.Values)
    if (Value->Type == Type && Form.Copies)
      S.Options.emplace_back(Value, C.fresh());
  if (Type == BoolType && Form.Copies)
    for (const Expr &Test : From.Tests) {
      S.Options.emplace_back(Test, C.fresh());
      if (MayNegate)
        S.Options.emplace_back(negate(Test), C.fresh());
    }
  SmallVector<Lit> Chosen(llvm::make_second_range(S.Options));
  C.addAtMostOne(Chosen);
  S.IsConstant = -C.any(Chosen);
  return S;
}

void UnknownProtocol::addTarget(SignalId First, unsigned Type,
                                const Features &From, bool MayNegate) {
  const Signal &S = arch().Signals[First];
  Target &T = Targets.emplace_back();
  T.Type = Type;
  T.IsNow = arch().Processes[S.Writer].Mealy && !S.Private;
  for (unsigned Bit = 0; Bit < arch().Types[Type].width(); ++Bit)
    Places[First + Bit] = {static_cast<unsigned>(Targets.size() - 1), Bit};
  auto Fixed = llvm::find_if(
      Draft.Assignments, [&](const Assignment &A) { return A.Word == First; });
  T.Start = T.IsNow || S.Private || Form.Lean
                ? Bits(arch().Types[Type].width(), FalseLit)
                : C.freshWord(arch().Types[Type]);
  if (Fixed != Draft.Assignments.end()) {
    T.Fixed = Fixed->Value;
    return;
  }
  for (unsigned Count = 0; Count < Form.Cases && !From.Tests.empty(); ++Count) {
    Case &Next = T.Cases.emplace_back(
        Case{C.fresh(), {}, addSelection(Type, From, MayNegate)});
    for (const Expr &Test : From.Tests) {
      Lit High = C.fresh(), Low = C.fresh();
      C.addClause({-High, -Low});
      Next.Literals.emplace_back(Test, High, Low);
    }
  }
  T.Otherwise = addSelection(Type, From, MayNegate);
}

void UnknownProtocol::addBody(unsigned Process, const FeatureMaker &Maker) {
  const unrealc::Process &P = arch().Processes[Process];
  Features ForNext = Maker.of(Process, false),
           ForNow = P.Mealy ? Maker.of(Process, true) : ForNext;
  DenseMap<unsigned, SignalId> Alike;
  for (SignalId Id : P.Writes) {
    const Signal &S = arch().Signals[Id];
    bool IsField = !S.Private && Maker.isSplit(arch().wordOf(Id));
    if (S.Given || (S.Bit != 0 && !IsField))
      continue;
    bool Matters = Maker.matters(Id, Form.Shared);
    if (Matters && !Form.Singles && !S.Private && S.Type == BoolType) {
      if (auto [First, IsNew] = Alike.try_emplace(Maker.Kin.Family[Id], Id);
          !IsNew) {
        Places[Id] = Places[First->second];
        continue;
      }
    }
    if (!Matters)
      addTarget(Id, IsField ? BoolType : S.Type, {}, false);
    else if (IsField && Form.Words == Shape::Relays)
      addTarget(Id, BoolType, Maker.ofRelay(Process, S.Bit), false);
    else
      addTarget(Id, IsField ? BoolType : S.Type, S.Private ? ForNext : ForNow,
                !Form.Lean);
  }
}

UnknownProtocol::Moment
UnknownProtocol::momentOf(unsigned Process,
                          std::function<Lit(SignalId)> Read) const {
  return {C, arch(), [this, Process, Read = std::move(Read)](SignalId Word) {
            Bits Value;
            for (SignalId Bit : arch().bitsOf(Ports[Process].lookup(Word)))
              Value.push_back(Read(Bit));
            return Value;
          }};
}

UnknownProtocol::Bits UnknownProtocol::apply(const Selection &S, Moment &Now) {
  if (S.Options.empty())
    return S.Constant;
  Bits Value(S.Constant.size());
  for (Lit &L : Value)
    L = C.fresh();
  auto Follow = [&](Lit If, const Bits &Source) {
    for (auto [Own, Theirs] : llvm::zip(Value, Source))
      C.equateIf(If, Theirs, Own);
  };
  Follow(S.IsConstant, S.Constant);
  for (const auto &[Option, Chosen] : S.Options)
    Follow(Chosen, Now.of(Option));
  return Value;
}

std::pair<SignalId, UnknownProtocol::Bits> UnknownProtocol::apply(SignalId Id,
                                                                  Moment &Now) {
  auto [Index, Bit] = Places[Id];
  const Target &T = Targets[Index];
  if (T.Fixed)
    return {Id - Bit, Now.of(T.Fixed)};
  // Runs often begin alike, and then share their gates.
  std::vector<Lit> Key{static_cast<Lit>(Index)};
  for (const auto &[Option, Chosen] : T.Otherwise.Options)
    llvm::append_range(Key, Now.of(Option));
  if (!T.Cases.empty())
    for (const auto &[Test, High, Low] : T.Cases[0].Literals)
      Key.push_back(Now.of(Test)[0]);
  C.spend(5 * Key.size());
  Bits &Value = Applied[Key];
  if (!Value.empty())
    return {Id - Bit, Value};
  Value = apply(T.Otherwise, Now);
  for (const Case &Each : llvm::reverse(T.Cases)) {
    SmallVector<Lit> Met{Each.IsUsed};
    for (const auto &[Test, High, Low] : Each.Literals)
      Met.push_back(-C.multiplex(Now.of(Test)[0], Low, High));
    Lit Applies = C.all(Met);
    for (auto [Else, Then] : llvm::zip(Value, apply(Each.Value, Now)))
      Else = C.multiplex(Applies, Then, Else);
  }
  return {Id - Bit, Value};
}

std::vector<Lit> UnknownProtocol::switches() const {
  std::vector<Lit> Cases, Parts, Starts;
  for (const Target &T : Targets) {
    llvm::append_range(Parts, llvm::make_second_range(T.Otherwise.Options));
    llvm::append_range(Starts, T.Start);
    llvm::append_range(Starts, T.Otherwise.Constant);
    for (const Case &Each : T.Cases) {
      Cases.push_back(Each.IsUsed);
      llvm::append_range(Parts, llvm::make_second_range(Each.Value.Options));
      // Counts come last among the features, and are the hardest to read.
      for (const auto &[Test, High, Low] : llvm::reverse(Each.Literals))
        Parts.insert(Parts.end(), {High, Low});
    }
  }
  llvm::append_range(Cases, llvm::concat<Lit>(Parts, Starts));
  return Cases;
}

unsigned UnknownProtocol::codeOf(ArrayRef<Lit> Code) const {
  unsigned Number = 0;
  for (Lit L : llvm::reverse(Code))
    Number = 2 * Number + (C.value(L) ? 1 : 0);
  return Number;
}

Expr UnknownProtocol::decode(const Selection &S, unsigned Type) const {
  for (const auto &[Option, Chosen] : S.Options)
    if (C.value(Chosen))
      return Option;
  return constant(Type, codeOf(S.Constant));
}

Expr UnknownProtocol::decode(const Target &T) const {
  if (T.Fixed)
    return T.Fixed;
  Expr Value = decode(T.Otherwise, T.Type);
  for (const Case &Each : llvm::reverse(T.Cases)) {
    std::vector<Expr> Condition{constant(BoolType, C.value(Each.IsUsed))};
    for (const auto &[Test, High, Low] : Each.Literals)
      if (C.value(High) || C.value(Low))
        Condition.push_back(C.value(High) ? Test : negate(Test));
    Value = choose(test(ExprNode::And, Condition), decode(Each.Value, T.Type),
                   Value);
  }
  return Value;
}

const Protocol &UnknownProtocol::decode() {
  Draft.Assignments.clear();
  for (SignalId Id = 0; Id < Places.size(); ++Id) {
    const Signal &S = arch().Signals[Id];
    if (S.Bit != 0 || isGiven(Id))
      continue;
    std::vector<Expr> Parts;
    Bits Start;
    for (SignalId Bit : arch().bitsOf(Id)) {
      Start.push_back(start(Bit));
      if (Places[Bit].Bit == 0)
        Parts.push_back(decode(Targets[Places[Bit].Target]));
    }
    Expr Value =
        Parts.size() == 1 ? Parts[0] : make(ExprNode::Pack, S.Type, Parts);
    Draft.Assignments.push_back(
        {Id,
         renamed(Value,
                 [&](SignalId Word) { return Ports[S.Writer].lookup(Word); }),
         isNow(Id), codeOf(Start)});
  }
  Draft.install();
  C.spend(200 * Draft.Assignments.size());
  return Draft;
}

} // namespace unrealc::synthesis
