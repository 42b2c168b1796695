//===- InvariantPool.h - The invariants that goals share --------*- C++ -*-===//

#ifndef UNREALC_ENGINES_INVARIANTPOOL_H
#define UNREALC_ENGINES_INVARIANTPOOL_H

#include "unrealc/IR/Invariant.h"
#include <deque>
#include <mutex>

namespace unrealc::search {

/// Those found so far. Any thread may add one or read one.
class InvariantPool {
public:
  void add(Invariant Found) {
    std::lock_guard<std::mutex> Held(Mutex);
    All.push_back(std::move(Found));
  }
  /// Null past the last.
  const Invariant *at(size_t Index) const {
    std::lock_guard<std::mutex> Held(Mutex);
    return Index < All.size() ? &All[Index] : nullptr;
  }

private:
  mutable std::mutex Mutex;
  std::deque<Invariant> All;
};

} // namespace unrealc::search

#endif // UNREALC_ENGINES_INVARIANTPOOL_H
