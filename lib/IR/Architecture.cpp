//===- Architecture.cpp - Processes, links and scenarios ------------------===//

#include "unrealc/IR/Architecture.h"

#include "unrealc/IR/Walk.h"

namespace unrealc {

std::string Fault::durationText() const {
  return Lasts->Word.str() + (Bound ? "(" + std::to_string(Bound) + ")" : "");
}

SmallVector<SignalId, 2> Fault::controlBits() const {
  SmallVector<SignalId, 2> Bits{Signal};
  if (Pick != NoIndex)
    Bits.push_back(Pick);
  llvm::append_range(Bits, Unheard);
  return Bits;
}

void Fault::renumber(ArrayRef<SignalId> NewId) {
  Signal = NewId[Signal];
  Pick = Pick == NoIndex ? NoIndex : NewId[Pick];
  for (SignalId &Bit : Unheard)
    Bit = NewId[Bit];
}

/// The first of \p Sorted that is not below \p Link. Links are mostly numbered
/// in a row, so it looks first where that would put it.
template <typename T>
static auto firstFrom(const std::vector<T> &Sorted, SignalId Link) {
  if (Sorted.empty() || Link <= Sorted.front().Link)
    return Sorted.begin();
  size_t Guess = Link - Sorted.front().Link;
  if (Guess < Sorted.size() && Sorted[Guess].Link == Link &&
      Sorted[Guess - 1].Link < Link)
    return Sorted.begin() + Guess;
  return llvm::partition_point(Sorted,
                               [&](const T &X) { return X.Link < Link; });
}

const Wire *Scenario::wireTo(SignalId Link) const {
  auto Found = firstFrom(Wires, Link);
  return Found != Wires.end() && Found->Link == Link ? &*Found : nullptr;
}

ArrayRef<Strike> Scenario::strikesOn(SignalId Link) const {
  auto First = firstFrom(Strikes, Link);
  return llvm::makeArrayRef(Strikes)
      .drop_front(First - Strikes.begin())
      .take_while([&](const Strike &X) { return X.Link == Link; });
}

LinkCases Scenario::casesOf(SignalId Id) const {
  const Wire *W = wireTo(Id);
  if (!W)
    return {LinkCase()};
  LinkCases Cases;
  for (const Strike &X : strikesOn(Id)) {
    const Fault &F = Faults[X.Fault];
    auto [From, Delay] = F.Type->Does;
    if (From == Effect::Silence || From == Effect::Anything)
      Cases.push_back(
          {{X.When},
           From == Effect::Silence ? LinkCase::Silence : LinkCase::Free});
    else
      Cases.push_back({{X.When},
                       LinkCase::Copy,
                       From == Effect::Written ? W->Source : Id,
                       Delay});
    Cases.back().Cause = &F;
    if (F.Pick != NoIndex)
      Cases.back().Guard.push_back(F.Pick);
  }
  Cases.push_back({{}, LinkCase::Copy, W->Source});
  return Cases;
}

bool Scenario::raises(SignalId Id) const {
  return llvm::any_of(Faults, [&](const Fault &F) {
    return F.Signal == Id || F.Pick == Id || llvm::is_contained(F.Unheard, Id);
  });
}

Formula Scenario::formula(Context &Ctx) const {
  auto All = [&](ArrayRef<Requirement> Requirements) {
    SmallVector<Formula> Conditions;
    for (const Requirement &R : Requirements)
      Conditions.push_back(R.Condition);
    return Ctx.all(Conditions);
  };
  Formula Assumed = All(Assumptions);
  return Ctx.implies(Assumed, All(Guarantees));
}

SignalId Architecture::addSignal(std::string Name, SignalKind Kind,
                                 SourceRange Range) {
  Signal &Added = Signals.emplace_back();
  Added.Name = std::move(Name);
  Added.Kind = Kind;
  Added.Range = Range;
  return Signals.size() - 1;
}

SignalId Architecture::addWord(StringRef Name, SignalKind Kind, unsigned Type,
                               SourceRange Range) {
  unsigned Width = Types[Type].width();
  for (unsigned Bit = 0; Bit < Width; ++Bit) {
    addSignal(Width == 1 ? Name.str() : (Name + "." + Twine(Bit)).str(), Kind,
              Range);
    Signals.back().Type = Type;
    Signals.back().Bit = Bit;
  }
  return Signals.size() - Width;
}

unsigned Architecture::addType(const ValueType &Type) {
  unsigned Index = llvm::find(Types, Type) - Types.begin();
  if (Index == Types.size())
    Types.push_back(Type);
  return Index;
}

StringRef Architecture::nameOf(SignalId Id) const {
  StringRef Name = Signals[Id].Name;
  return bitsOf(Id).size() == 1 ? Name : Name.rsplit('.').first;
}

bool Architecture::hasMessages() const {
  return llvm::any_of(Signals,
                      [](const Signal &S) { return S.Type == MessageType; });
}

bool Architecture::hasSymmetry() const {
  return llvm::any_of(Processes,
                      [](const Process &P) { return P.SameAs != NoIndex; });
}

bool Architecture::hasRules() const {
  return llvm::any_of(Signals, [](const Signal &S) { return bool(S.Given); });
}

bool Architecture::isClosed() const {
  return llvm::all_of(Signals, [](const Signal &S) {
    return S.Kind != SignalKind::Output || S.Given;
  });
}

static std::vector<bool> wordsIn(const Architecture &Arch,
                                 ArrayRef<Formula> Roots) {
  std::vector<bool> Named(Arch.Signals.size());
  for (SignalId Id : variablesOf(Roots))
    for (SignalId Bit : Arch.bitsOf(Id))
      Named[Bit] = true;
  return Named;
}

std::vector<bool> Architecture::namedByRules() const {
  std::vector<Formula> Rules;
  for (const Signal &S : Signals)
    if (S.Given)
      Rules.push_back(S.Given.Value);
  return wordsIn(*this, Rules);
}

void Architecture::editFormulas(function_ref<Formula(Formula)> Edit) {
  auto Replace = [&](Formula &F) { F = F ? Edit(F) : F; };
  for (Signal &S : Signals) {
    Replace(S.Given.Value);
    Replace(S.Definition);
  }
  for (Scenario &S : Scenarios) {
    Replace(S.Path);
    for (Requirement &R :
         llvm::concat<Requirement>(S.Assumptions, S.Guarantees))
      Replace(R.Condition);
  }
}

Architecture Architecture::clone() const {
  assert(!Partitioned);
  Architecture Copy = *this;
  Copy.Ctx = std::make_shared<Context>();
  Substitution Import(*Copy.Ctx,
                      [&](SignalId Id) { return Copy.Ctx->var(Id); });
  Copy.editFormulas(Import);
  return Copy;
}

std::vector<SignalId> Architecture::programOutputs() const {
  auto All = llvm::seq<SignalId>(0, Signals.size());
  std::vector<SignalId> Firsts(All.begin(), All.end());
  for (const Process &P : Processes)
    if (P.SameAs != NoIndex)
      for (auto [Own, First] : llvm::zip(P.Writes, Processes[P.SameAs].Writes))
        Firsts[Own] = First;
  return Firsts;
}

unsigned Architecture::formatVersion() const {
  auto IsNew = [](const Signal &S) {
    return S.Fixed || S.Type != BoolType || S.Given;
  };
  unsigned Version =
      llvm::any_of(Signals, IsNew) || hasSymmetry() || Weakened ? 2 : 1;
  for (const Scenario &S : Scenarios) {
    for (const Fault &F : S.Faults)
      Version = std::max({Version, F.Type->Version, F.Lasts->Version});
    if (!S.Budgets.empty() ||
        std::adjacent_find(S.Strikes.begin(), S.Strikes.end(),
                           [](Strike A, Strike B) {
                             return A.Link == B.Link;
                           }) != S.Strikes.end())
      Version = std::max(Version, 2U);
  }
  return Version;
}

StringRef Architecture::targetOf(const Fault &F) const {
  StringRef Name = Signals[F.Signal].Name;
  if (Name.endswith(")") && Name.consume_front("faulty("))
    return Name.drop_back();
  return Name;
}

std::vector<Formula> Architecture::requirements() const {
  std::vector<Formula> Conditions;
  for (const Scenario &S : Scenarios)
    for (const Requirement &R :
         llvm::concat<const Requirement>(S.Assumptions, S.Guarantees))
      Conditions.push_back(R.Condition);
  return Conditions;
}

std::vector<bool> Architecture::mentionedSignals() const {
  return wordsIn(*this, requirements());
}

std::vector<bool> Architecture::readSignals() const {
  std::vector<bool> Read(Signals.size());
  for (const Process &P : Processes)
    for (SignalId Id : P.Reads)
      Read[Id] = true;
  return Read;
}

std::vector<SignalId> Architecture::usualSources() const {
  std::vector<SignalId> Sources(Signals.size(), NoIndex);
  for (const Scenario &S : Scenarios)
    for (const Wire &W : S.Wires)
      Sources[W.Link] = W.Source;
  return Sources;
}

} // namespace unrealc
