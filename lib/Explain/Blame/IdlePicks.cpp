//===- IdlePicks.cpp - Proofs that lean on a pick alone -------------------===//

#include "IdlePicks.h"
#include "../Words/DescribeFaults.h"
#include "../Words/Phrases.h"

namespace unrealc {

std::optional<std::string> noteOnIdlePicks(const Architecture &Arch,
                                           const Counterexample &Proof,
                                           Trials &Budget) {
  Counterexample Unpicked = Proof;
  std::vector<std::string> Targets;
  for (Run &R : Unpicked.Runs)
    for (const Fault *F : argument::idlePicks(Arch, R)) {
      R.Choices.erase(F->Pick);
      Targets.push_back(Arch.targetOf(*F).str());
    }
  if (Targets.empty() || Budget.replay(Arch, Unpicked) != Outcome::Survived)
    return std::nullopt;
  return "This proof leans on picking " + argument::namesOf(Targets) +
         " without any failure. A picked target is not correct() even if it "
         "never fails, and no process can tell. "
         "To demand one that has not failed, write !faulty(" +
         Targets.front() + ").";
}

} // namespace unrealc
