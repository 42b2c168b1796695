//===- Tuples.h - Numbers for equal tuples ----------------------*- C++ -*-===//

#ifndef UNREALC_LIB_CHECK_TUPLES_H
#define UNREALC_LIB_CHECK_TUPLES_H

#include "unrealc/Support/LLVM.h"

#include "llvm/Support/Allocator.h"

namespace unrealc::checker {

/// Numbers distinct tuples from 0, in the order in which they are first seen.
class Tuples {
public:
  unsigned number(ArrayRef<int> Tuple) {
    auto Found = Numbers.find(Tuple);
    if (Found != Numbers.end())
      return Found->second;
    Seen.push_back(Tuple.copy(Arena));
    return Numbers[Seen.back()] = Seen.size() - 1;
  }
  ArrayRef<int> operator[](unsigned Number) const { return Seen[Number]; }
  unsigned size() const { return Seen.size(); }

private:
  llvm::BumpPtrAllocator Arena;
  DenseMap<ArrayRef<int>, unsigned> Numbers;
  std::vector<ArrayRef<int>> Seen;
};

} // namespace unrealc::checker

#endif // UNREALC_LIB_CHECK_TUPLES_H
