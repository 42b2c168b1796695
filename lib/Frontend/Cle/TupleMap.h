//===- TupleMap.h - A map from a number and its indices ---------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_TUPLEMAP_H
#define UNREALC_LIB_FRONTEND_CLE_TUPLEMAP_H

#include "unrealc/Support/LLVM.h"

#include "llvm/ADT/Hashing.h"

namespace unrealc::cle {

/// Maps `head[i][j]...` to a T. It is a trie, so a lookup builds no key.
template <typename T> class TupleMap {
public:
  /// Heads are below \p Heads. Every tuple maps to \p Absent at first.
  TupleMap(size_t Heads, T Absent)
      : Absent(Absent), Values(Heads, Absent), Dense(Heads) {}

  T lookup(unsigned Head, ArrayRef<int64_t> Indices) const {
    unsigned Node = Head;
    for (int64_t Index : Indices) {
      Node = child(Node, Index);
      if (Node == NoChild)
        return Absent;
    }
    return Values[Node];
  }

  void set(unsigned Head, ArrayRef<int64_t> Indices, T Value) {
    unsigned Node = Head;
    for (int64_t Index : Indices) {
      unsigned Child = child(Node, Index);
      Node = Child == NoChild ? addChild(Node, Index) : Child;
    }
    Values[Node] = Value;
  }

private:
  using Edge = std::pair<unsigned, uint64_t>;
  /// LLVM's own hash ignores the upper half of an index.
  struct EdgeInfo : llvm::DenseMapInfo<Edge> {
    static unsigned getHashValue(Edge E) { return llvm::hash_value(E); }
  };

  /// Node 0 is a head.
  static constexpr unsigned NoChild = 0;

  unsigned child(unsigned Node, uint64_t Index) const {
    const std::vector<unsigned> &Near = Dense[Node];
    if (Index < Near.size() && Near[Index] != NoChild)
      return Near[Index];
    return Sparse.lookup({Node, Index});
  }

  unsigned addChild(unsigned Node, uint64_t Index) {
    constexpr size_t WidestGap = 8;
    unsigned Child = Values.size();
    Values.push_back(Absent);
    Dense.emplace_back();
    std::vector<unsigned> &Near = Dense[Node];
    if (Index >= Near.size() + WidestGap)
      return Sparse[{Node, Index}] = Child;
    Near.resize(std::max<size_t>(Near.size(), Index + 1), NoChild);
    return Near[Index] = Child;
  }

  T Absent;
  std::vector<T> Values;
  /// By node and index: children whose indices count up from about 0.
  std::vector<std::vector<unsigned>> Dense;
  /// All other children.
  DenseMap<Edge, unsigned, EdgeInfo> Sparse;
};

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_TUPLEMAP_H
