//===- Branches.h - Which runs a query holds --------------------*- C++ -*-===//

#ifndef UNREALC_LIB_TRANSFORMS_BRANCHES_H
#define UNREALC_LIB_TRANSFORMS_BRANCHES_H

#include "unrealc/Transforms/ExpandBranches.h"

namespace unrealc {

/// A branch is a number with one bit field for each branching subject, or, with
/// paths, the number of the path. A signal's mask covers the fields that can
/// reach it, so `Branch & Mask` names its copy on that branch.
class BranchSpace {
public:
  static Expected<BranchSpace> create(const Architecture &Arch,
                                      const RunBounds &Bounds);

  /// The mask of an input or selector.
  uint64_t maskOf(const Signal &External) const;
  /// The branches of each group of the scenario with this index.
  std::vector<std::vector<uint64_t>> groupsOf(unsigned Scenario) const;
  std::string label(uint64_t Copy, uint64_t Mask) const;

private:
  struct Field {
    std::string Subject;
    unsigned Shift = 0;
    unsigned Width = 0;
    uint64_t mask(unsigned Bits) const {
      return llvm::maskTrailingOnes<uint64_t>(Bits) << Shift;
    }
  };

  /// 0 under `-branch`.
  unsigned Paths = 0;
  std::vector<Field> Fields;
  /// By scenario: the bits in which its branches differ.
  std::vector<uint64_t> Varying;
};

} // namespace unrealc

#endif // UNREALC_LIB_TRANSFORMS_BRANCHES_H
