//===- CheckProtocol.cpp - Accepting or refusing a protocol ---------------===//
//
// A scenario whose formula looks a bounded number of steps ahead is one SAT
// query. Any other asks for a fair cycle of the closed loop.
//
//===----------------------------------------------------------------------===//

#include "../ClauseSolver.h"
#include "../Validation.h"
#include "../Violation.h"
#include "unrealc/Check/Checker.h"
#include "unrealc/Check/ClosedLoop.h"
#include "unrealc/Support/Limits.h"

namespace unrealc {

using namespace checker;

/// The steps that settle the formula of \p S; nothing if no number does.
static std::optional<unsigned> stepsThatSettle(const Scenario &S) {
  constexpr uint64_t Endless = limits::LookAhead + 1;
  BottomUp<uint64_t> Ahead;
  uint64_t Furthest = 0;
  for (const Requirement &R :
       llvm::concat<const Requirement>(S.Assumptions, S.Guarantees))
    Furthest = std::max(
        Furthest, Ahead(R.Condition, [&](Formula F, ArrayRef<uint64_t> Below) {
          uint64_t Most =
              Below.empty() ? 0 : *std::max_element(Below.begin(), Below.end());
          return F.op() > Op::Next ? Endless
                 : F.is(Op::Next)  ? Most + F.offset()
                                   : Most;
        }));
  return Furthest < Endless ? std::optional<unsigned>(Furthest + 1)
                            : std::nullopt;
}

static GoalResult brokenBy(const Scenario &S, Trace Run) {
  return {Validity::Invalid,
          "a run of scenario '" + S.Name + "' breaks a guarantee",
          std::move(Run)};
}

static GoalResult checkSteps(const Scenario &S, ClosedLoop &Loop,
                             unsigned Depth, Effort &Work,
                             uint64_t AuditTicks) {
  std::vector<Formula> Roots = Loop.Values;
  Roots.push_back(Loop.Legal);
  llvm::copy_if(Loop.Updates, std::back_inserter(Roots),
                [](Formula F) { return bool(F); });
  std::vector<Formula> Nodes = postOrder(Roots);
  ClauseList Gates;
  // By step and node.
  std::vector<std::vector<Literal>> Steps;
  SmallVector<Literal> Operands;
  while (Steps.size() < Depth && Work.hold(Loop.Ctx.size()) &&
         Work.spend(30 * Nodes.size())) {
    std::vector<Literal> Now(Loop.Ctx.size());
    for (Formula F : Nodes) {
      Operands.clear();
      for (Formula Operand : F.operands())
        Operands.push_back(Now[Operand.id()]);
      if (!F.is(Op::Var))
        Now[F.id()] = Gates.gate(F.op(), Operands);
      else if (Formula Update = Loop.Updates[F.var()])
        Now[F.id()] = Steps.empty() ? Low : Steps.back()[Update.id()];
      else
        Now[F.id()] = Gates.fresh();
    }
    Gates.require(Now[Loop.Legal.id()]);
    Steps.push_back(std::move(Now));
  }
  if (Work.stopped())
    return {};
  auto Values = [&](SignalId Id, unsigned Step, bool Value) {
    return (Value ? 1 : -1) * Steps[Step][Loop.Values[Id].id()];
  };
  Gates.require(settledViolation(S, Depth, Values, Gates, Work));
  Work.spend(10'000 + 4 * Gates.clauses().size());
  ClauseSolver Solver(Gates, Work, AuditTicks);
  std::optional<bool> Breaks = Solver.solve();
  if (Breaks != true)
    return {Breaks ? Validity::Valid : Validity::Undecided, ""};
  Trace Broken{Loop.Scenario, {Depth, llvm::BitVector(Loop.Values.size())}, {}};
  for (unsigned Step = 0; Step < Depth; ++Step)
    for (SignalId Id = 0; Id < Loop.Values.size(); ++Id)
      Broken.Steps[Step][Id] = Solver.isHigh(Values(Id, Step, true));
  return brokenBy(S, std::move(Broken));
}

/// Valid if no legal run meets \p Goal.
static GoalResult checkNever(const Scenario &S, ClosedLoop &Loop, Formula Goal,
                             Effort &Work) {
  Context &Ctx = Loop.Ctx;
  return match(
      ltl::findLasso(Loop, Ctx.all({Ctx.always(Loop.Legal), Goal}),
                     Ctx.constant(true), Work),
      [](ltl::GaveUp) { return GoalResult(); },
      [](ltl::NoLasso) {
        return GoalResult{Validity::Valid, ""};
      },
      [&](const ltl::Lasso &Model) {
        return brokenBy(S, Loop.traceOf(Model));
      });
}

static GoalResult checkExactly(const Architecture &Arch, const Goal &Of,
                               Effort &Work, uint64_t AuditTicks) {
  const Scenario &Whole = Arch.Scenarios[Of.Scenario];
  Scenario S = Whole;
  S.Guarantees.clear();
  for (unsigned Index : Of.Guarantees)
    S.Guarantees.push_back(Whole.Guarantees[Index]);
  ClosedLoop Loop(Arch, Of.Scenario, Work);
  if (std::optional<unsigned> Depth = stepsThatSettle(S))
    return checkSteps(S, Loop, *Depth, Work, AuditTicks);
  Loop.nameOutputs(Arch);
  Loop.splitFirstStep();
  return checkNever(S, Loop, Loop.Ctx.all({Loop.Fair, Loop.violation(S)}),
                    Work);
}

/// \p Result, unless it is undecided or \p Work has stopped.
template <typename T>
static Judgement<T> ifDecided(Judgement<T> Result, Effort &Work) {
  if (Result.Outcome == Validity::Undecided)
    Work.stop(Effort::TooLarge);
  if (Work.stopped())
    return {Validity::Undecided,
            whyStopped(Work, "the protocol is too large to check")};
  return Result;
}

GoalResult checkGoal(const Architecture &Arch, const Goal &Of, Effort Work,
                     CheckOptions Options) {
  GoalResult Result =
      ifDecided(checkExactly(Arch, Of, Work, Options.AuditTicks), Work);
  if (Result.Outcome == Validity::Valid)
    Result.Accepted = Checked<Goal>(Arch, Of);
  return Result;
}

static Formula isOfItsType(const Architecture &Arch, SignalId Word,
                           Context &Ctx,
                           function_ref<Formula(SignalId)> ValueOf) {
  SmallVector<Formula> Bits;
  for (SignalId Bit : Arch.bitsOf(Word))
    Bits.push_back(ValueOf(Bit));
  return isBelow<Context, Formula>(Ctx, Bits, Arch.typeOf(Word).Count);
}

/// The outputs whose rules do not keep to their types whatever they read.
static std::vector<SignalId> wordsInDoubt(const Architecture &Arch,
                                          Effort &Work, uint64_t AuditTicks) {
  Context Ctx;
  Substitution Import(Ctx, [&](SignalId Id) { return Ctx.var(Id); });
  ClauseList Gates;
  FormulaClauses Encode(Gates);
  ClauseSolver Solver(Gates, Work, AuditTicks);
  std::vector<SignalId> Words;
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id) {
    const Signal &S = Arch.Signals[Id];
    if (!S.Given || S.Bit != 0 || !Arch.typeOf(Id).hasUnusedCodes())
      continue;
    Formula Kept = Ctx.all(
        {isOfItsType(Arch, Id, Ctx,
                     [&](SignalId Bit) {
                       return Ctx.constant(Arch.Signals[Bit].Given.StartsHigh);
                     }),
         isOfItsType(Arch, Id, Ctx, [&](SignalId Bit) {
           return Import(Arch.Signals[Bit].Given.Value);
         })});
    if (!Kept.is(Op::True) && Solver.solve(-Encode(Kept)) != false)
      Words.push_back(Id);
  }
  return Words;
}

static ProtocolResult checkScenarios(const Architecture &Arch,
                                     ArrayRef<Checked<Goal>> Known,
                                     Effort &Work, uint64_t AuditTicks) {
  llvm::DenseSet<std::pair<unsigned, unsigned>> Shown;
  for (const Checked<Goal> &Each : Known)
    for (unsigned Guarantee : Each->Guarantees)
      if (Each.isAbout(Arch))
        Shown.insert({Each->Scenario, Guarantee});
  for (unsigned Index = 0; Index < Arch.Scenarios.size(); ++Index) {
    Goal Rest{Index, {}};
    for (unsigned Own = 0; Own < Arch.Scenarios[Index].Guarantees.size(); ++Own)
      if (!Shown.contains({Index, Own}))
        Rest.Guarantees.push_back(Own);
    if (Rest.Guarantees.empty())
      continue;
    if (GoalResult Result = checkExactly(Arch, Rest, Work, AuditTicks);
        Result.Outcome != Validity::Valid)
      return {Result.Outcome, Result.Reason, std::move(Result.Broken)};
  }
  for (SignalId Word : wordsInDoubt(Arch, Work, AuditTicks)) {
    for (unsigned Index = 0; Index < Arch.Scenarios.size(); ++Index) {
      ClosedLoop Loop(Arch, Index, Work);
      Formula Kept = isOfItsType(
          Arch, Word, Loop.Ctx, [&](SignalId Bit) { return Loop.Values[Bit]; });
      Validity Keeps =
          checkNever(Arch.Scenarios[Index], Loop,
                     Loop.Ctx.eventually(Loop.Ctx.negate(Kept)), Work)
              .Outcome;
      if (Keeps != Validity::Valid)
        return {Keeps, "'" + Arch.nameOf(Word).str() +
                           "' can take a code outside its type, " +
                           Arch.typeOf(Word).spelling()};
    }
  }
  return {Validity::Valid, ""};
}

ProtocolResult checkProtocol(const Architecture &Arch, Effort Work,
                             CheckOptions Options,
                             ArrayRef<Checked<Goal>> Known) {
  if (!Arch.isClosed())
    return {Validity::Invalid, "it leaves an output out"};
  ProtocolResult Result =
      ifDecided(checkScenarios(Arch, Known, Work, Options.AuditTicks), Work);
  if (Result.Outcome == Validity::Valid)
    Result.Accepted = Checked<Architecture>(Arch, Arch);
  return Result;
}

} // namespace unrealc
