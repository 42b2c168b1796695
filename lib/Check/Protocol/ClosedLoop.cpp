//===- ClosedLoop.cpp - A protocol, its links and its faults --------------===//
//
// Control bits are free, and the limits of faults are a condition on them. The
// passes define them by gates instead, so the two readings check each other.
//
//===----------------------------------------------------------------------===//

#include "unrealc/Check/ClosedLoop.h"
#include "../Controls.h"

namespace unrealc {

using namespace checker;

namespace {
class LoopBuilder {
public:
  LoopBuilder(const Architecture &Arch, ClosedLoop &Into)
      : Arch(Arch), S(Arch.Scenarios[Into.Scenario]), Into(Into), Ctx(Into.Ctx),
        Values(Into.Values) {}

  void build();

private:
  Formula earlier(SignalId Id, unsigned Delay);
  Formula chosen(SignalId Id);
  Formula compute(SignalId Id);
  SmallVector<SignalId> awaitedBy(SignalId Id) const;
  void define(SignalId Root);
  Formula isSpent(const Fault &F, Formula Applies);
  void limitDuration(const Fault &F, Formula Applies);
  void limitCount(ArrayRef<Formula> Bits, unsigned Most);
  void limitFaults();

  const Architecture &Arch;
  const Scenario &S;
  ClosedLoop &Into;
  Context &Ctx;
  std::vector<Formula> &Values;
  /// The control bits of this scenario, and the picks that let each rise.
  std::map<SignalId, SmallVector<SignalId, 1>> Controls;

  DenseMap<SignalId, Formula> Chosen;
  /// By signal: the registers that hold it 1, 2, ... steps ago.
  std::map<SignalId, std::vector<Formula>> Pasts;
  std::vector<Formula> Limits;
};
} // namespace

Formula LoopBuilder::earlier(SignalId Id, unsigned Delay) {
  if (Delay == 0)
    return Values[Id];
  std::vector<Formula> &Chain = Pasts[Id];
  while (Chain.size() < Delay)
    Chain.push_back(Into.addVariable("before", Id));
  return Chain[Delay - 1];
}

/// What the environment picks for \p Id, which is a value of its type.
Formula LoopBuilder::chosen(SignalId Id) {
  if (!Chosen.count(Id)) {
    SmallVector<Formula> Free;
    for (SignalId Bit : Arch.bitsOf(Id))
      Free.push_back(Into.Picks[Bit] = Into.addVariable());
    for (auto [Bit, Value] :
         llvm::zip(Arch.bitsOf(Id), usedCode(Ctx, Arch.typeOf(Id), Free)))
      Chosen[Bit] = Value;
  }
  if (!Arch.Signals[Id].Fixed)
    return Chosen[Id];
  return Ctx.choose(Into.Started, earlier(Id, 1), Chosen[Id]);
}

/// The signals that \p Id depends on within a step.
SmallVector<SignalId> LoopBuilder::awaitedBy(SignalId Id) const {
  SmallVector<SignalId> Awaited;
  if (const Rule &R = Arch.Signals[Id].Given) {
    if (R.IsNow)
      llvm::append_range(Awaited, variablesOf(R.Value));
    return Awaited;
  }
  for (const LinkCase &Case : S.casesOf(Id)) {
    llvm::append_range(Awaited, Case.Guard);
    if (Case.What == LinkCase::Copy && Case.Delay == 0)
      Awaited.push_back(Case.Copied);
  }
  return Awaited;
}

Formula LoopBuilder::compute(SignalId Id) {
  if (const Rule &R = Arch.Signals[Id].Given)
    return R.IsNow
               ? Into.import(R.Value)
               : Ctx.iff(Into.addVariable("", Id), Ctx.constant(!R.StartsHigh));
  if (Arch.Signals[Id].Kind == SignalKind::Control)
    return Controls.count(Id) ? chosen(Id) : Ctx.constant(false);
  Formula Value = Ctx.constant(false);
  LinkCases Cases = S.casesOf(Id);
  for (const LinkCase &Case : llvm::reverse(Cases)) {
    SmallVector<Formula, 2> Guard;
    for (SignalId Bit : Case.Guard)
      Guard.push_back(Values[Bit]);
    Formula Carried = Case.What == LinkCase::Free ? chosen(Id)
                      : Case.What == LinkCase::Copy
                          ? earlier(Case.Copied, Case.Delay)
                          : Ctx.constant(false);
    Value = Ctx.choose(Ctx.all(Guard), Carried, Value);
  }
  return Value;
}

/// The verifier has seen to it that no signal awaits itself.
void LoopBuilder::define(SignalId Root) {
  for (SmallVector<SignalId> Stack{Root}; !Stack.empty();) {
    SignalId Id = Stack.back();
    if (!Values[Id])
      llvm::copy_if(awaitedBy(Id), std::back_inserter(Stack),
                    [&](SignalId Other) { return !Values[Other]; });
    if (Stack.back() != Id)
      continue;
    if (!Values[Id])
      Values[Id] = compute(Id);
    Stack.pop_back();
  }
}

Formula LoopBuilder::isSpent(const Fault &F, Formula Applies) {
  // The high steps in a row just before this one, in binary.
  SmallVector<Formula> Streak;
  Formula Carry = Ctx.constant(true);
  for (unsigned Rest = F.Bound; Rest > 0; Rest /= 2) {
    Formula Bit = Streak.emplace_back(Into.addVariable("streak", F.Signal));
    Into.Updates[Bit.var()] =
        Ctx.all({Applies, Values[F.Signal], Ctx.negate(Ctx.iff(Bit, Carry))});
    Carry = Ctx.all({Carry, Bit});
  }
  return Ctx.negate(isBelow<Context, Formula>(Ctx, Streak, F.Bound));
}

/// Spells out the rule of the duration, with registers for what it asks about.
void LoopBuilder::limitDuration(const Fault &F, Formula Applies) {
  // In a row of the rule's table, bit n is field n of a FaultHistory.
  auto Allows = [&](unsigned Row) {
    return ruleOf(F).Allows(
        {(Row & 1) != 0, (Row & 2) != 0, (Row & 4) != 0, (Row & 8) != 0});
  };
  auto Asks = [&](unsigned Field) {
    return llvm::any_of(llvm::seq(0U, 16U), [&](unsigned Row) {
      return Allows(Row) != Allows(Row ^ Field);
    });
  };
  Formula High = Values[F.Signal], Unused = Ctx.constant(false);
  const Formula Fields[] = {High, Asks(2) ? earlier(F.Signal, 1) : Unused,
                            Asks(4) ? Into.addVariable("risen", F.Signal)
                                    : Unused,
                            Asks(8) ? isSpent(F, Applies) : Unused};
  if (Formula HadRisen = Fields[2]; HadRisen != Unused)
    Into.Updates[HadRisen.var()] = Ctx.any({HadRisen, High});
  std::vector<Formula> Table;
  for (unsigned Row = 0; Row < 16; ++Row)
    Table.push_back(Ctx.constant(Allows(Row)));
  for (Formula Field : Fields) {
    for (size_t Row = 0; Row < Table.size(); Row += 2)
      Table[Row / 2] = Ctx.choose(Field, Table[Row + 1], Table[Row]);
    Table.resize(Table.size() / 2);
  }
  Limits.push_back(Ctx.implies(Applies, Table[0]));
  for (SignalId Bit : F.Unheard) {
    Limits.push_back(Ctx.implies(Values[Bit], High));
    Limits.push_back(
        Ctx.implies(Ctx.all({Applies, earlier(F.Signal, 1)}), Values[Bit]));
  }
}

void LoopBuilder::limitCount(ArrayRef<Formula> Bits, unsigned Most) {
  if (Most >= Bits.size())
    return;
  // By number: whether more than that many were high.
  std::vector<Formula> Above(Most + 1, Ctx.constant(false));
  for (Formula Bit : Bits)
    for (unsigned Count = Most + 1; Count-- > 0;)
      Above[Count] = Ctx.any(
          {Above[Count], Count ? Ctx.all({Above[Count - 1], Bit}) : Bit});
  Limits.push_back(Ctx.negate(Above[Most]));
}

void LoopBuilder::limitFaults() {
  auto Picked = [&](SignalId Pick) {
    return Pick == NoIndex ? Ctx.constant(true) : Values[Pick];
  };
  for (const auto &[Bit, Picks] : Controls) {
    SmallVector<Formula> Ways;
    llvm::transform(Picks, std::back_inserter(Ways), Picked);
    Limits.push_back(Ctx.implies(Values[Bit], Ctx.any(Ways)));
    limitCount(Ways, 1);
  }
  std::vector<std::vector<Formula>> Spent(S.Budgets.size());

  for (const Fault &F : S.Faults) {
    limitDuration(F, Picked(F.Pick));
    if (F.Budget != NoIndex)
      Spent[F.Budget].push_back(
          Values[S.Budgets[F.Budget].PerStep ? F.Signal : F.Pick]);
  }
  for (auto [Budget, Bits] : llvm::zip(S.Budgets, Spent))
    limitCount(Bits, Budget.Limit);
  Context Signals;
  Into.Fair = Substitution(Ctx, [&](SignalId Id) { return Values[Id]; })(
      fairness(Signals, S));
}

void LoopBuilder::build() {
  for (const Fault &F : S.Faults)
    for (SignalId Bit : F.controlBits())
      Controls[Bit].push_back(F.Pick);
  Into.Started = Into.addVariable("started");
  Into.Updates[Into.Started.var()] = Ctx.constant(true);
  Into.StateBits = 1;
  Values.resize(Arch.Signals.size());
  for (SignalId Id = 0; Id < Values.size(); ++Id)
    define(Id);
  limitFaults();
  Into.Legal = Ctx.all(Limits);
  for (auto [Sig, Value] : llvm::zip(Arch.Signals, Values))
    if (const Rule &R = Sig.Given; R && !R.IsNow)
      Into.Updates[(R.StartsHigh ? Value[0] : Value).var()] =
          Ctx.iff(Into.import(R.Value), Ctx.constant(!R.StartsHigh));
  for (const auto &[Id, Chain] : Pasts)
    for (size_t Ago = 0; Ago < Chain.size(); ++Ago)
      Into.Updates[Chain[Ago].var()] = Ago ? Chain[Ago - 1] : Values[Id];
}

ClosedLoop::ClosedLoop(const Architecture &Arch, unsigned Scenario,
                       Effort &Work)
    : Scenario(Scenario) {
  assert(!Arch.Partitioned);
  forgetImports();
  LoopBuilder(Arch, *this).build();
  Work.spend(40 * uint64_t{Ctx.size()});
}

void ClosedLoop::forgetImports() {
  Import.emplace(Ctx, [this](SignalId Id) { return Values[Id]; });
}

void ClosedLoop::nameOutputs(const Architecture &Arch) {
  DenseMap<Formula, Formula> Names;
  for (auto [S, Value] : llvm::zip(Arch.Signals, Values)) {
    if (!S.Given.IsNow || S.Private || Value.operands().empty())
      continue;
    Definitions[Updates.size()] = Value;
    Value = Names[Value] = addVariable();
  }
  for (Formula &Update : Updates)
    if (Formula Name = Update ? Names.lookup(Update) : Update)
      Update = Name;
  forgetImports();
}

void ClosedLoop::splitFirstStep() {
  Formula True = Ctx.constant(true);
  if (llvm::count(Updates, True) < 2 || !Definitions.empty())
    return;
  const std::vector<Formula> Old = Updates;
  Substitution First(Ctx,
                     [&](unsigned Var) {
                       return Old[Var] ? Ctx.constant(false) : Ctx.var(Var);
                     }),
      Later(Ctx, [&](unsigned Var) {
        return Old[Var] == True ? True : Ctx.var(Var);
      });
  for (Formula &Update : Updates)
    if (Update) {
      Formula AtFirst = First(Update);
      Update = Ctx.choose(Started, Later(Update), AtFirst);
    }
}

Formula ClosedLoop::violation(const unrealc::Scenario &S) {
  SmallVector<Formula> Assumed, Guaranteed;
  for (const Requirement &R : S.Assumptions)
    Assumed.push_back(import(R.Condition));
  for (const Requirement &R : S.Guarantees)
    Guaranteed.push_back(import(R.Condition));
  Assumed.push_back(Ctx.negate(Ctx.all(Guaranteed)));
  return Ctx.all(Assumed);
}

Trace ClosedLoop::traceOf(const ltl::Lasso &Model) const {
  Trace Result{Scenario,
               {Model.Steps.size(), llvm::BitVector(Values.size())},
               Model.LoopStart};
  BottomUp<llvm::BitVector> Steps;
  for (SignalId Id = 0; Id < Values.size(); ++Id) {
    llvm::BitVector High =
        Steps(Values[Id], [&](Formula F, ArrayRef<llvm::BitVector> Operands) {
          return ltl::stepsWhere(F, Operands, Model);
        });
    for (unsigned Step : High.set_bits())
      Result.Steps[Step].set(Id);
  }
  Result.foldLoop();
  return Result;
}

} // namespace unrealc
