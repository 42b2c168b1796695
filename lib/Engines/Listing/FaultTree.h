//===- FaultTree.h - The ways in which faults can strike --------*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_LISTING_FAULTTREE_H
#define UNREALC_LIB_ENGINES_LISTING_FAULTTREE_H

#include "Encoding/PrefixViolations.h"
#include <llvm/ADT/BitVector.h>

namespace unrealc::search {

/// Which runs are listed. Fewer runs can only lose a proof, and the classic
/// ones need few.
struct ListingScope {
  /// At most one fault strikes anew in a step.
  bool OneAtATime = false;
  /// Those who miss a crash come first among its readers.
  bool InOrder = false;
  /// No input has a smaller value than one before it.
  bool Ascending = false;
};

/// The levels of the control bits at one step, after those of the nodes above.
struct FaultNode {
  unsigned Step = 0, Parent = NoIndex;
  /// By signal. A pick is high once its fault has struck.
  llvm::BitVector High;
};

/// In preorder, with the calmer branches first. Nothing strikes at step 0,
/// whose messages carry no news. Empty if there would be more than \p
/// MostNodes.
std::vector<FaultNode> listFaults(const PrefixViolations &Target,
                                  const Scenario &S, ListingScope Scope,
                                  size_t MostNodes, Effort &Work);

} // namespace unrealc::search

#endif
