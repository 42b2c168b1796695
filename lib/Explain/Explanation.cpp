//===- Explanation.cpp - Explain a counterexample -------------------------===//

#include "unrealc/Explain/Explanation.h"

#include "Blame/Conflict.h"
#include "Blame/FailureKind.h"
#include "Blame/IdlePicks.h"
#include "Induction/ArgueByInduction.h"
#include "Words/DescribeStrategy.h"
#include "Words/Loops.h"
#include "unrealc/Explain/Argument.h"
#include "unrealc/Support/Log.h"

namespace unrealc {

static Architecture withOutputsFree(Architecture Arch) {
  for (Signal &S : Arch.Signals) {
    S.Given = {};
    S.Private = false;
  }
  return Arch;
}

Explanation explain(const Architecture &Arch, const Counterexample &Proof,
                    uint64_t Ticks, const Deadline &Limit) {
  // Each part has its own share, so that a hard one does not starve the rest.
  // The exact check of infinite runs costs far more than that of a prefix.
  uint64_t Share = Proof.isInfinite() ? Ticks * 2 : Ticks / 4;
  Trials Cutting(Limit, Share), Confirming(Limit, Share), Blaming(Limit, Share);
  Explanation Why;
  if (Arch.hasRules()) {
    Architecture Free = withOutputsFree(Arch);
    Outcome Found = Blaming.replay(Free, Proof);
    if (Found == Outcome::Refuted) {
      Why = explain(Free, Proof, Ticks, Limit);
      Why.Notes.emplace_back("The given outputs are not to blame: this "
                             "explanation takes them as free.");
      return Why;
    }
    Why.LeansOnRules = true;
    if (Found == Outcome::Survived)
      Why.Kind = FailureKind::GivenOutputs;
  }
  Why.Needed.Members = membersUsedBy(Arch, Proof, Cutting);
  logProgress("cut down the conflict");
  // Rules would tie the hands of the merged process that blame asks about.
  if (!Why.LeansOnRules)
    Why.Kind = classifyFailure(Arch, Proof, Blaming);
  logProgress("classified the failure");
  if (Proof.Play) {
    Why.Rule = describeStrategy(Arch, *Proof.Play);
    return Why;
  }
  if (Proof.Inductive) {
    argueByInduction(withGuaranteesOf(Arch, Why.Needed.Members), Proof,
                     Effort(Limit, 5 * Share), Why);
    return Why;
  }
  Why.Needed.Minimal =
      !Proof.isInfinite() &&
      isShownMinimal(Arch, Why.Needed.Members, Proof.Depth, Confirming);
  logProgress("tried the conflict's members");
  Why.Runs = describeRuns(Arch, Proof);
  Why.Rule = argument::describeRule(Arch, Proof);
  // The argument may lean on no guarantee outside the conflict.
  Architecture Needed = withGuaranteesOf(Arch, Why.Needed.Members);
  Why.Argument = Proof.isInfinite() ? argueForEver(Needed, Proof)
                                    : argue(Needed, Proof, Share, Limit);
  logProgress("argued");
  Trials Unpicking(Limit, Share);
  if (std::optional<std::string> Note = noteOnIdlePicks(Arch, Proof, Unpicking))
    Why.Notes.push_back(*Note);
  return Why;
}

} // namespace unrealc
