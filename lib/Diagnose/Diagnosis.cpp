//===- Diagnosis.cpp - What is to blame for a refutation ------------------===//

#include "Blame.h"
#include "unrealc/Model/Delivery.h"
#include "unrealc/Model/NormalForm.h"
#include "unrealc/Support/Log.h"

namespace unrealc {

Architecture withAbsentFaultsLow(Architecture Arch) {

  if (llvm::none_of(Arch.Signals, [](const Signal &S) {
        return S.Kind == SignalKind::Control;
      }))
    return Arch;
  for (Scenario &S : Arch.Scenarios) {
    Substitution Lower = absentFaultsLow(Arch, S, *Arch.Ctx);
    for (Requirement &R :
         llvm::concat<Requirement>(S.Assumptions, S.Guarantees))
      R.Condition = Lower(R.Condition);
  }
  return Arch;
}

static Architecture withOutputsFree(Architecture Arch) {
  for (Signal &S : Arch.Signals) {
    S.Given = {};
    S.Private = false;
  }
  return Arch;
}

static std::vector<std::string>
neededIdlePicks(const Architecture &Arch, Counterexample Runs, Trials Budget) {
  std::vector<std::string> Targets;
  for (Run &R : Runs.Runs)
    for (const Fault *F : idlePicks(Arch, R)) {
      R.Choices.erase(F->Pick);
      Targets.push_back(Arch.targetOf(*F).str());
    }
  if (!Targets.empty() &&
      Budget.replay(Arch, proofBy(Runs)) != Outcome::Survived)
    Targets.clear();
  return Targets;
}

Diagnosis diagnose(const Architecture &Arch, const Proof &Claim,
                   const EngineSet &Engines, uint64_t Ticks,
                   const Deadline &Limit) {
  // Each part has its own share, so that a hard one does not starve the rest.
  // The exact check of infinite runs costs far more than that of a prefix.
  uint64_t Each =
      std::holds_alternative<FiniteRuns>(Claim) ? Ticks / 4 : Ticks * 2;
  Trials Cutting(Engines, Limit, Each), Confirming(Engines, Limit, Each),
      Blaming(Engines, Limit, Each);
  Diagnosis Found;
  if (Arch.hasRules()) {
    Architecture Free = withOutputsFree(Arch);
    Outcome WithoutRules = Blaming.replay(Free, Claim);
    if (WithoutRules == Outcome::Refuted) {
      Found = diagnose(Free, Claim, Engines, Ticks, Limit);
      Found.Freed = std::move(Free);
      return Found;
    }
    Found.LeansOnRules = true;
    if (WithoutRules == Outcome::Survived)
      Found.Kind = FailureKind::GivenOutputs;
  }
  std::vector<ConflictMember> &Members = Found.Needed.Members =
      membersUsedBy(Arch, Claim, Cutting);
  logProgress("cut down the conflict");
  // Rules would tie the hands of the merged process that blame asks about.
  if (!Found.LeansOnRules)
    Found.Kind = classifyFailure(Arch, Claim, Blaming);
  logProgress("classified the failure");
  match(
      Claim,
      [&](const FiniteRuns &Runs) {
        Found.Needed.Minimal =
            isShownMinimal(Arch, Members, Runs.Depth, Confirming);
      },
      [](const InfiniteRuns &) {},
      [&](const Induction &Parts) {
        Architecture Needed = withGuaranteesOf(Arch, Members);
        Effort Work(Limit, 5 * Each);
        for (Induction::Part Which : Induction::Parts) {
          Effort Own(Work, Which == Induction::Limit ? Work.left()
                                                     : Work.left() * 3 / 4);
          Found.Chains[Which] =
              derivePart(Needed, Parts, Which, *Found.Ctx, Own);
        }
      },
      [](const Counterplay &) {});
  logProgress("tried the conflict's members");
  if (const Counterexample *Runs = runsOf(Claim))
    Found.IdlePicks = neededIdlePicks(Arch, *Runs, {Engines, Limit, Each});
  return Found;
}

} // namespace unrealc
