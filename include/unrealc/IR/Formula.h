//===- Formula.h - Hash-consed temporal formulas ----------------*- C++ -*-===//

#ifndef UNREALC_IR_FORMULA_H
#define UNREALC_IR_FORMULA_H

#include "unrealc/Support/LLVM.h"

#include "llvm/ADT/DenseSet.h"
#include "llvm/Support/Allocator.h"

namespace unrealc {

enum class Op : uint8_t {
  False,
  True,
  Var,
  Not,
  And, ///< Two or more operands.
  Or,  ///< Two or more operands.
  Implies,
  Iff,
  Next,     ///< offset() steps later.
  Previous, ///< offset() steps earlier; false before step 0. In definitions
            ///< only.
  Eventually,
  Always,
  Until,
  WeakUntil,
  Release,
};

struct FormulaNode;

/// A handle to an immutable node of a Context. Equal formulas are one node.
/// What a variable's number means is up to the IR that holds the formula.
class Formula {
public:
  Formula() = default;
  explicit Formula(const FormulaNode *Node) : Node(Node) {}

  Op op() const;
  bool is(Op Kind) const { return op() == Kind; }
  bool isConstant() const { return is(Op::True) || is(Op::False); }
  /// Whether any temporal operator occurs in it.
  bool isTemporal() const;
  unsigned var() const;
  unsigned offset() const;
  /// var(), offset() or 0: what Context::make takes.
  unsigned payload() const;
  /// Dense in its Context, and greater than its operands' numbers.
  unsigned id() const;
  ArrayRef<Formula> operands() const;
  Formula operator[](unsigned Index) const { return operands()[Index]; }

  const FormulaNode *node() const { return Node; }
  explicit operator bool() const { return Node != nullptr; }
  bool operator==(Formula Other) const { return Node == Other.Node; }
  bool operator!=(Formula Other) const { return Node != Other.Node; }

private:
  const FormulaNode *Node = nullptr;
};

struct FormulaNode {
  Op Kind;
  bool Temporal;
  unsigned Payload;
  unsigned Id;
  unsigned Hash;
  ArrayRef<Formula> Operands;
};

inline Op Formula::op() const { return Node->Kind; }
inline bool Formula::isTemporal() const { return Node->Temporal; }
inline unsigned Formula::payload() const { return Node->Payload; }
inline unsigned Formula::id() const { return Node->Id; }
inline ArrayRef<Formula> Formula::operands() const { return Node->Operands; }
inline unsigned Formula::var() const {
  assert(is(Op::Var));
  return Node->Payload;
}
inline unsigned Formula::offset() const {
  assert(is(Op::Next) || is(Op::Previous));
  return Node->Payload;
}

/// As in .cle files and printed IR. Empty for Op::Var.
StringRef spelling(Op Kind);
/// What stands before the one operand of \p F: "!", "G " or "X[2] ".
std::string prefixSpelling(Formula F);

/// Makes and owns formulas. Threads may read its formulas side by side, but
/// only one may make them.
class Context {
public:
  Context();
  Context(const Context &) = delete;
  Context &operator=(const Context &) = delete;

  /// The node exactly as asked for, since wires, scenarios and tolerances go by
  /// syntax. Only an And or Or of fewer than two operands, and an offset of 0,
  /// give the obvious smaller formula.
  Formula make(Op Kind, ArrayRef<Formula> Operands, unsigned Payload = 0);
  /// As make(), but folds constants, repeated operands and double negation.
  Formula fold(Op Kind, ArrayRef<Formula> Operands, unsigned Payload = 0);

  Formula constant(bool Value) const { return Value ? True : False; }
  Formula var(unsigned Number);

  // Shorthands for fold().
  Formula negate(Formula F) { return fold(Op::Not, F); }
  Formula all(ArrayRef<Formula> Fs) { return fold(Op::And, Fs); }
  Formula any(ArrayRef<Formula> Fs) { return fold(Op::Or, Fs); }
  Formula implies(Formula A, Formula B) { return fold(Op::Implies, {A, B}); }
  Formula iff(Formula A, Formula B) { return fold(Op::Iff, {A, B}); }
  Formula next(Formula F, unsigned Steps = 1) {
    return fold(Op::Next, F, Steps);
  }
  Formula previous(Formula F, unsigned Steps = 1) {
    return fold(Op::Previous, F, Steps);
  }
  Formula always(Formula F) { return fold(Op::Always, F); }
  Formula eventually(Formula F) { return fold(Op::Eventually, F); }
  Formula choose(Formula If, Formula Then, Formula Else);

  /// How many nodes exist.
  unsigned size() const { return Nodes.size(); }

private:
  struct NodeInfo : llvm::DenseMapInfo<const FormulaNode *> {
    static unsigned getHashValue(const FormulaNode *Node) { return Node->Hash; }
    static bool isEqual(const FormulaNode *A, const FormulaNode *B);
  };

  Formula intern(Op Kind, ArrayRef<Formula> Operands, unsigned Payload);
  Formula foldJunction(Op Kind, ArrayRef<Formula> Operands);
  Formula foldBinary(Op Kind, Formula A, Formula B);

  llvm::BumpPtrAllocator Arena;
  llvm::DenseSet<const FormulaNode *, NodeInfo> Nodes;
  std::vector<Formula> Vars;
  /// By node: the last junction that took it as an operand.
  std::vector<uint64_t> SeenIn;
  uint64_t Junctions = 0;
  Formula True, False;
};

} // namespace unrealc

template <> struct llvm::DenseMapInfo<unrealc::Formula> {
  using Pointer = DenseMapInfo<const unrealc::FormulaNode *>;
  static unrealc::Formula getEmptyKey() {
    return unrealc::Formula(Pointer::getEmptyKey());
  }
  static unrealc::Formula getTombstoneKey() {
    return unrealc::Formula(Pointer::getTombstoneKey());
  }
  static unsigned getHashValue(unrealc::Formula F) {
    return Pointer::getHashValue(F.node());
  }
  static bool isEqual(unrealc::Formula A, unrealc::Formula B) { return A == B; }
};

#endif // UNREALC_IR_FORMULA_H
