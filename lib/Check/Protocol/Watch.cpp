//===- Watch.cpp - A closed loop that watches for a violation -------------===//
// Demands flow down the formula: each subformula learns at which steps it must
// hold, and hands that on to its operands, now or through a register. On a run
// that meets the formula, guessing the truth meets every demand.

#include "unrealc/Check/Watch.h"
#include "../Controls.h"
#include "llvm/ADT/StringMap.h"

namespace unrealc {

namespace {
/// The tableau of one formula over signals.
class Demands {
public:
  Demands(Watch &Into, Formula Root);

  /// Some demand is left to a later step.
  Formula Owes;
  /// This is the first step, or some demand was left to it.
  Formula Owed;
  /// A demand may stay open for ever, and yet be met.
  bool IsEndless = false;
  /// For each of Into.Recurring that this added, the signals that it is about.
  std::vector<std::vector<SignalId>> Subjects;

private:
  void require(Formula When, Formula F);
  Formula offer(Formula When, Formula F);
  void carry(Formula Register, Formula When) {
    Into.Updates[Register.var()] = When;
    Owes = Ctx.any({Owes, When});
    Owed = Ctx.any({Owed, Register});
  }
  void expand(Formula When, Formula F);
  void expandWait(Formula When, Formula F);

  Watch &Into;
  Context &Ctx;
  Formula AtFirst;
  /// When each temporal subformula must hold.
  DenseMap<Formula, Formula> Due;
};
} // namespace

Demands::Demands(Watch &Into, Formula Root)
    : Owes(Into.Ctx.constant(false)), Into(Into), Ctx(Into.Ctx),
      AtFirst(Ctx.negate(Into.Started)) {
  Owed = AtFirst;
  require(AtFirst, Root);
  std::vector<Formula> Parts = postOrder(Root);
  for (Formula F : llvm::reverse(Parts))
    if (Formula When = Due.lookup(F))
      expand(When, F);
}

void Demands::require(Formula When, Formula F) {
  if (!F.isTemporal())
    Into.Keeps = Ctx.all({Into.Keeps, Ctx.implies(When, Into.import(F))});
  else if (auto [Own, IsNew] = Due.try_emplace(F, When); !IsNew)
    Own->second = Ctx.any({Own->second, When});
}

/// Lets \p F meet the demand \p When, and gives what is left of that.
Formula Demands::offer(Formula When, Formula F) {
  if (!F.isTemporal())
    return Ctx.all({When, Ctx.negate(Into.import(F))});
  Formula Taken = Into.addVariable();
  require(Ctx.all({When, Taken}), F);
  return Ctx.all({When, Ctx.negate(Taken)});
}

void Demands::expand(Formula When, Formula F) {
  if (F.is(Op::And)) {
    for (Formula Operand : F.operands())
      require(When, Operand);
  } else if (F.is(Op::Or)) {
    SmallVector<Formula> Ways(F.operands().begin(), F.operands().end());
    std::stable_partition(Ways.begin(), Ways.end(),
                          [](Formula Way) { return !Way.isTemporal(); });
    for (Formula Way : llvm::makeArrayRef(Ways).drop_back())
      When = offer(When, Way);
    require(When, Ways.back());
  } else if (F.is(Op::Next)) {
    std::vector<SignalId> About = variablesOf(F);
    for (unsigned Step = 0; Step < F.offset(); ++Step) {
      Formula Later = Into.addVariable("due", About);
      carry(Later, std::exchange(When, Later));
    }
    require(When, F[0]);
  } else {
    expandWait(When, F);
  }
}

void Demands::expandWait(Formula When, Formula F) {
  bool MustEnd = F.is(Op::Eventually) || F.is(Op::Until);
  // What is due at every step needs no register.
  bool IsConstant = When.is(Op::True) || (F.is(Op::Always) && When == AtFirst);
  Formula Open = IsConstant ? Ctx.constant(true)
                            : Into.addVariable("owed", variablesOf(F));
  When = Ctx.any({When, Open});
  if (F.is(Op::Always) || F.is(Op::Release)) { // a R b = b & (a | X (a R b))
    require(When, F.operands().back());
    When = F.is(Op::Release) ? offer(When, F[0]) : When;
  } else { // a U b = b | (a & X (a U b)), and so for W
    When = offer(When, F.operands().back());
    if (!F.is(Op::Eventually))
      require(When, F[0]);
  }
  if (IsConstant)
    Owes = Ctx.constant(true);
  else
    carry(Open, When);
  IsEndless |= !MustEnd;
  if (MustEnd) {
    Into.Recurring.push_back(Ctx.negate(When));
    Subjects.push_back(variablesOf(F));
  }
}

/// The counter of k-liveness (Claessen and Sörensson, FMCAD 2012).
static void countRounds(Watch &Into, ArrayRef<std::vector<SignalId>> Subjects,
                        unsigned MostRounds) {
  Context &Ctx = Into.Ctx;
  SmallVector<Formula> Seen, Met;
  for (auto [Event, About] : llvm::zip(Into.Recurring, Subjects))
    Met.push_back(
        Ctx.any({Seen.emplace_back(Into.addVariable("seen", About)), Event}));
  Formula Ends = Ctx.all(Met), Reached = Ctx.constant(true);
  for (auto [Register, Now] : llvm::zip(Seen, Met))
    Into.Updates[Register.var()] = Ctx.all({Now, Ctx.negate(Ends)});
  while (Into.Beyond.size() <= MostRounds) {
    Formula Next = Into.Beyond.emplace_back(Into.addVariable("round"));
    Into.Updates[Next.var()] = Ctx.any({Next, Ctx.all({Reached, Ends})});
    Reached = Next;
  }
}

Watch::Watch(const Architecture &Arch, const Goal &Of, unsigned MostRounds,
             Effort &Work)
    : ClosedLoop(Arch, Of.Scenario, Work), Keeps(Legal) {
  const unrealc::Scenario &S = Arch.Scenarios[Of.Scenario];
  Context Signals;
  Substitution Copy(Signals, [&](SignalId Id) { return Signals.var(Id); });
  SmallVector<Formula> Assumed, Owed;
  for (const Requirement &R : S.Assumptions)
    Assumed.push_back(Copy(R.Condition));
  for (unsigned Index : Of.Guarantees)
    Owed.push_back(Copy(S.Guarantees[Index].Condition));
  Demands Breaking(*this,
                   ltl::normalForm(Signals, Signals.negate(Signals.all(Owed))));
  Demands Assuming(*this, ltl::normalForm(Signals, Signals.all(Assumed)));
  Demands Faults(*this,
                 ltl::normalForm(Signals, checker::fairness(Signals, S)));
  Breached = Ctx.all({Breaking.Owed, Ctx.negate(Breaking.Owes)});
  Settled = Ctx.negate(Ctx.any({Breaking.Owes, Assuming.Owes}));
  IsSafety = !Breaking.IsEndless;
  NeedsNoLoop = IsSafety && !Assuming.IsEndless;
  std::vector<std::vector<SignalId>> Subjects;
  for (const Demands *Part : {&Breaking, &Assuming, &Faults})
    llvm::append_range(Subjects, Part->Subjects);
  countRounds(*this, Subjects, MostRounds);
}

std::vector<std::string> Watch::registerNames(const Architecture &Arch) const {
  std::vector<std::string> Names(Updates.size());
  llvm::StringMap<unsigned> Uses;
  for (unsigned Var = 0; Var < Updates.size(); ++Var) {
    if (!Updates[Var])
      continue;
    const auto &[Role, About] = Purposes[Var];
    std::string Name =
        Role.empty() ? Arch.Signals[About[0]].Name
        : About.size() == 1
            ? Role.str() + "(" + Arch.Signals[About[0]].Name + ")"
            : Role.str() + "()";
    unsigned Count = ++Uses[Name];
    Names[Var] = Count == 1 ? Name : Name + "#" + std::to_string(Count);
  }
  return Names;
}

} // namespace unrealc
