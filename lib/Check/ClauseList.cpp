//===- ClauseList.cpp - Gates and their clauses ---------------------------===//

#include "ClauseList.h"

namespace unrealc::checker {

void ClauseList::require(ArrayRef<Literal> Clause) {
  llvm::append_range(Clauses, Clause);
  Clauses.push_back(0);
}

Literal ClauseList::defineAll(ArrayRef<Literal> Operands) {
  Literal Gate = fresh();
  SmallVector<Literal> Converse{Gate};
  for (Literal Operand : Operands) {
    require({-Gate, Operand});
    Converse.push_back(-Operand);
  }
  require(Converse);
  return Gate;
}

Literal ClauseList::all(ArrayRef<Literal> Operands) {
  if (llvm::is_contained(Operands, Low))
    return Low;
  SmallVector<Literal> Kept(Operands.begin(), Operands.end());
  llvm::erase_value(Kept, High);
  sortUnique(Kept);
  if (Kept.size() < 2)
    return Kept.empty() ? High : Kept[0];
  unsigned Number = Conjunctions.number(Kept);
  if (Number == ConjunctionGates.size())
    ConjunctionGates.push_back(defineAll(Kept));
  return ConjunctionGates[Number];
}

Literal ClauseList::any(ArrayRef<Literal> Operands) {
  SmallVector<Literal> Negated;
  for (Literal Operand : Operands)
    Negated.push_back(-Operand);
  return -all(Negated);
}

Literal ClauseList::equal(Literal A, Literal B) {
  int Sign = (A < 0) == (B < 0) ? 1 : -1;
  Literal First = std::min(std::abs(A), std::abs(B));
  Literal Second = std::max(std::abs(A), std::abs(B));
  if (First == Second)
    return Sign * High;
  if (First == High)
    return Sign * Second;
  Literal &Gate = EqualityGates[{First, Second}];
  if (Gate == 0) {
    Gate = fresh();
    require({-Gate, -First, Second});
    require({-Gate, First, -Second});
    require({Gate, First, Second});
    require({Gate, -First, -Second});
  }
  return Sign * Gate;
}

Literal ClauseList::gate(Op Kind, ArrayRef<Literal> Operands) {
  if (Kind == Op::Not)
    return -Operands[0];
  if (Kind == Op::Implies)
    return any({-Operands[0], Operands[1]});
  if (Kind == Op::Iff)
    return equal(Operands[0], Operands[1]);
  assert(Kind <= Op::Or && Kind != Op::Var);
  return Kind == Op::And || Kind == Op::True ? all(Operands) : any(Operands);
}

void ClauseList::writeDimacs(raw_ostream &OS) const {
  OS << "p cnf " << Variables << ' ' << llvm::count(Clauses, 0) << '\n';
  for (Literal Entry : Clauses)
    OS << Entry << (Entry == 0 ? '\n' : ' ');
}

} // namespace unrealc::checker
