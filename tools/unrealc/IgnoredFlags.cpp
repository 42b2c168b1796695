//===- IgnoredFlags.cpp - Options that would do nothing -------------------===//

#include "IgnoredFlags.h"

#include "llvm/Support/CommandLine.h"
#include "llvm/Support/WithColor.h"

namespace unrealc {

void warnOfIgnoredFlags(const CompileJob &Work) {
  Stage Target = Work.Emit ? Work.Emit->From : Work.Solver->Asks;
  bool HasQuery = Target != Stage::Source,
       IsQbf = Target == Stage::Qbf || Target == Stage::Cnf;
  bool Searches = Work.Solving.Guided || (!Work.Emit && !HasQuery);
  const std::pair<bool, std::vector<StringRef>> Uses[] = {
      {Searches, {"j", "max-ticks", "synthesize", "only", "without"}},
      {!Work.Emit && HasQuery, {"solver-memory"}},
      {Searches || IsQbf || (Work.Emit && Work.Emit->Unroll),
       {"depth", "max-depth"}},
      {HasQuery,
       {"paths", "branch", "hold-inputs", "unlimited", "no-fix-start",
        "no-prune", "no-share-gates", "print-after", "print-after-all"}},
      {IsQbf, {"interleave", "no-prune-qbf", "no-share-start"}},
      {Target == Stage::Cnf, {"no-polarity", "no-gate-scoping"}}};
  std::string Chosen = Work.Emit ? "-emit=" + Work.Emit->Name.str()
                                 : "-solver=" + Work.Solver->Name.str();
  for (const auto &[IsUsed, Names] : Uses)
    for (StringRef Name : Names)
      if (!IsUsed &&
          llvm::cl::getRegisteredOptions()[Name]->getNumOccurrences())
        llvm::WithColor::warning(llvm::errs(), "unrealc")
            << "-" << Name << " has no effect with " << Chosen << '\n';
}

} // namespace unrealc
