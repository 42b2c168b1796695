//===- Aig.h - And-inverter graphs ------------------------------*- C++ -*-===//

#ifndef UNREALC_AIGER_AIG_H
#define UNREALC_AIGER_AIG_H

#include "unrealc/IR/Gates.h"

namespace unrealc {

/// A circuit in which equal gates are one node. Every latch starts low.
class Aig : public GateBuilder<Aig, unsigned> {
public:
  /// Twice the number of a node, and 1 more for its negation.
  using Literal = unsigned;
  static constexpr Literal False = 0, True = 1;
  static unsigned nodeOf(Literal L) { return L / 2; }
  static bool isNegated(Literal L) { return L & 1; }
  static Literal negate(Literal L, bool Really = true) {
    return L ^ unsigned(Really);
  }

  enum Kind : uint8_t { Constant, Input, Latch, Gate };
  struct Node {
    Kind What = Constant;
    /// A gate's operands are earlier nodes. A latch's next value is Left.
    Literal Left = False, Right = False;
  };
  unsigned size() const { return Nodes.size(); }
  const Node &operator[](unsigned Number) const { return Nodes[Number]; }

  Literal input() { return add({Input}); }
  Literal latch(Literal Next = False) { return add({Latch, Next}); }
  void setNext(Literal Register, Literal Next) {
    Nodes[nodeOf(Register)].Left = Next;
  }

  Literal both(Literal A, Literal B);
  Literal either(Literal A, Literal B) { return any({A, B}); }
  Literal all(ArrayRef<Literal> Inputs);
  Literal same(Literal A, Literal B);

  /// By node: whether \p Roots depend on it, now or, if \p Ever, later.
  std::vector<bool> coneOf(ArrayRef<Literal> Roots, bool Ever = true) const;

private:
  Literal add(Node New) {
    Nodes.push_back(New);
    return 2 * (size() - 1);
  }

  std::vector<Node> Nodes{1};
  DenseMap<std::pair<Literal, Literal>, Literal> Gates;
};

/// An input or output, and its name.
using AigPort = std::pair<Aig::Literal, std::string>;

enum class AigerSyntax : uint8_t { Ascii, Binary };

/// Writes \p Inputs, \p Outputs, and what those and \p Kept depend on. Inputs
/// and latches keep their order.
void writeAig(const Aig &Graph, ArrayRef<AigPort> Inputs,
              ArrayRef<AigPort> Outputs, ArrayRef<Aig::Literal> Kept,
              AigerSyntax Syntax, raw_ostream &OS);

} // namespace unrealc

#endif
