//===- TupleMap.h - A map from a number and its indices ---------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_TUPLEMAP_H
#define UNREALC_LIB_FRONTEND_CLE_TUPLEMAP_H

#include "unrealc/Support/LLVM.h"

namespace unrealc::cle {

/// Maps `head[i][j]...` to a T. It is a trie, so a lookup builds no key.
template <typename T> class TupleMap {
public:
  /// Heads are below \p Heads. Every tuple maps to \p Absent at first.
  TupleMap(size_t Heads, T Absent) : Absent(Absent), Values(Heads, Absent) {}

  T lookup(unsigned Head, ArrayRef<int64_t> Indices) const {
    unsigned Node = Head;
    for (int64_t Index : Indices) {
      auto Found = Children.find({Node, Index});
      if (Found == Children.end())
        return Absent;
      Node = Found->second;
    }
    return Values[Node];
  }

  void set(unsigned Head, ArrayRef<int64_t> Indices, T Value) {
    unsigned Node = Head;
    for (int64_t Index : Indices) {
      Node = Children.try_emplace({Node, Index}, Values.size()).first->second;
      if (Node == Values.size())
        Values.push_back(Absent);
    }
    Values[Node] = Value;
  }

private:
  using Edge = std::pair<unsigned, int64_t>;
  struct EdgeInfo : llvm::DenseMapInfo<Edge> {
    static unsigned getHashValue(Edge E) {
      constexpr uint64_t Mixer = 0x9E3779B97F4A7C15;
      uint64_t Hash = (E.first * Mixer + E.second) * Mixer;
      return ((Hash ^ (Hash >> 32)) * Mixer) >> 32;
    }
  };

  T Absent;
  std::vector<T> Values;
  DenseMap<Edge, unsigned, EdgeInfo> Children;
};

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_TUPLEMAP_H
