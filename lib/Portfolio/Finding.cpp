//===- Finding.cpp - A verdict, and what it rests on ----------------------===//

#include "unrealc/Portfolio/Finding.h"
#include "unrealc/Support/Text.h"

namespace unrealc {

Finding::Finding(const Architecture &Arch, Checked<Proof> Refutation)
    : Grounds(Refutation) {
  if (!Refutation.isAbout(Arch))
    llvm::report_fatal_error("a proof about another design");
  std::string What = match(
      *Refutation,
      [&](const FiniteRuns &Own) {
        Depth = Own.Depth;
        return "counterexample: " + counted(Own.Runs.size(), "run") +
               " of depth " + std::to_string(Own.Depth);
      },
      [](const InfiniteRuns &Own) {
        return "counterexample: " + counted(Own.Runs.size(), "infinite run") +
               ", " + counted(Own.Depth, "state");
      },
      [](const Induction &) { return std::string("induction on a moment k"); },
      [](const Counterplay &Own) {
        return "strategy of the environment, with " +
               counted(Own.Updates.size(), "bit") + " of memory";
      });
  Reasons = {"No system survives this checked " + What + "."};
}

Verdict Finding::verdict() const {
  return match(
      Grounds, [](std::monostate) { return Verdict::Unknown; },
      [](const Checked<Proof> &) { return Verdict::Unrealizable; },
      [](const Checked<Architecture> &) { return Verdict::Realizable; },
      [](SolversWord) { return Verdict::Unrealizable; });
}

const Proof *Finding::proof() const {
  const auto *Refutation = std::get_if<Checked<Proof>>(&Grounds);
  return Refutation ? &**Refutation : nullptr;
}

const Architecture *Finding::synthesized() const {
  const auto *Closed = std::get_if<Checked<Architecture>>(&Grounds);
  return Closed && !ProtocolSize.empty() ? &**Closed : nullptr;
}

const Requirement *Finding::brokenGuarantee(const Architecture &Arch) const {
  if (!Broken)
    return nullptr;
  ArrayRef<Requirement> All = Arch.Scenarios[Broken->Scenario].Guarantees;
  return BrokenGuarantee < All.size() ? &All[BrokenGuarantee] : nullptr;
}

} // namespace unrealc
