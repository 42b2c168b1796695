//===- CheckInvariant.cpp - The three questions to an invariant -----------===//

#include "../ClauseSolver.h"
#include "../Validation.h"
#include "unrealc/Check/Checker.h"
#include "unrealc/Check/Watch.h"
#include "unrealc/Support/Limits.h"
#include "llvm/ADT/StringMap.h"

namespace unrealc {

using namespace checker;

static Error validateForm(const Architecture &Arch, const Invariant &Claim) {
  if (!Arch.isClosed())
    return makeError("an invariant needs a protocol that gives every output");
  if (Claim.Of.Scenario >= Arch.Scenarios.size() ||
      llvm::any_of(Claim.Of.Guarantees, [&](unsigned Index) {
        return Index >= Arch.Scenarios[Claim.Of.Scenario].Guarantees.size();
      }))
    return makeError("it is about a guarantee that does not exist");
  if (Claim.Rounds > limits::Rounds)
    return makeError("it counts more than " + Twine(limits::Rounds) +
                     " rounds");
  for (const std::vector<int> &Clause : Claim.Clauses)
    for (int64_t Number : Clause)
      if (Number == 0 || uint64_t(std::abs(Number)) > Claim.Registers.size())
        return makeError("a clause names register " + Twine(Number) +
                         ", which it does not list");
  return Error::success();
}

namespace {
class InvariantChecker {
public:
  InvariantChecker(const Architecture &Arch, const Invariant &Claim,
                   Effort &Work, uint64_t AuditTicks)
      : Arch(Arch), Claim(Claim), Work(Work), AuditTicks(AuditTicks),
        Loop(Arch, Claim.Of, Claim.Rounds.value_or(0), Work) {}

  GoalResult run();

private:
  Error findRegisters();
  SmallVector<Literal> literalsOf(ArrayRef<int> Clause, bool AfterStep);
  static GoalResult refuse(const Twine &Reason) {
    return {Validity::Invalid, Reason.str()};
  }

  const Architecture &Arch;
  const Invariant &Claim;
  Effort &Work;
  uint64_t AuditTicks;
  Watch Loop;
  /// The variable of each register of the claim.
  std::vector<unsigned> Variables;
  ClauseList Gates;
  FormulaClauses Encode{Gates};
};
} // namespace

Error InvariantChecker::findRegisters() {
  llvm::StringMap<unsigned> Known;
  std::vector<std::string> Names = Loop.registerNames(Arch);
  for (unsigned Var = 0; Var < Names.size(); ++Var)
    if (Loop.Updates[Var])
      Known[Names[Var]] = Var;
  for (const std::string &Name : Claim.Registers) {
    if (!Known.count(Name))
      return makeError(
          "the protocol has no register '" + Name +
          "'; is the certificate for another file, or for other parameters?");
    Variables.push_back(Known[Name]);
  }
  return Error::success();
}

SmallVector<Literal> InvariantChecker::literalsOf(ArrayRef<int> Clause,
                                                  bool AfterStep) {
  SmallVector<Literal> Literals;
  for (int Number : Clause) {
    unsigned Var = Variables[std::abs(Number) - 1];
    Literal High = Encode(AfterStep ? Loop.Updates[Var] : Loop.Ctx.var(Var));
    Literals.push_back(Number > 0 ? High : -High);
  }
  return Literals;
}

GoalResult InvariantChecker::run() {
  if (!Claim.Rounds && !Loop.IsSafety)
    return refuse("no prefix need show a violation of this guarantee, so its "
                  "invariant must count rounds");
  if (Error Failure = findRegisters())
    return refuse(toString(std::move(Failure)));
  // Every register starts low.
  for (size_t Index = 0; Index < Claim.Clauses.size(); ++Index)
    if (llvm::all_of(Claim.Clauses[Index],
                     [](int Number) { return Number > 0; }))
      return refuse("clause " + Twine(Index + 1) + " fails at the start");

  Gates.require(Encode(Loop.Keeps));
  std::vector<SmallVector<Literal>> Later;
  for (const std::vector<int> &Clause : Claim.Clauses) {
    Gates.require(literalsOf(Clause, /*AfterStep=*/false));
    Later.push_back(literalsOf(Clause, /*AfterStep=*/true));
  }
  Literal Bad =
      Encode(Claim.Rounds ? Loop.Beyond[*Claim.Rounds] : Loop.Breached);
  ClauseSolver Solver(Gates, Work, AuditTicks);
  for (size_t Index = 0; Index < Later.size(); ++Index) {
    SmallVector<Literal> Fails;
    llvm::transform(Later[Index], std::back_inserter(Fails),
                    ClauseList::negate);
    if (std::optional<bool> Breaks = Solver.solve(Fails); Breaks != false)
      return Breaks ? refuse("a step breaks clause " + Twine(Index + 1))
                    : GoalResult();
  }
  if (std::optional<bool> Admits = Solver.solve(Bad); Admits != false)
    return Admits
               ? refuse(
                     Claim.Rounds
                         ? "it admits a state with more rounds than it claims"
                         : "it admits a state that breaks the guarantee")
               : GoalResult();
  return {Validity::Valid, ""};
}

GoalResult checkInvariant(const Architecture &Arch, const Invariant &Claim,
                          Effort Work, CheckOptions Options) {
  if (Error Failure = validateForm(Arch, Claim))
    return {Validity::Invalid, toString(std::move(Failure))};
  GoalResult Result =
      InvariantChecker(Arch, Claim, Work, Options.AuditTicks).run();
  if (Work.stopped())
    return {Validity::Undecided,
            whyStopped(Work, "the invariant is too large to check")};
  if (Result.Outcome == Validity::Valid)
    Result.Accepted = Checked<Goal>(Arch, Claim.Of);
  return Result;
}

} // namespace unrealc
