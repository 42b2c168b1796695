//===- Qcir.cpp - The QCIR-G14 writer -------------------------------------===//

#include "unrealc/Target/Qcir.h"

#include "unrealc/IR/Walk.h"

namespace unrealc {
namespace {

/// A formula as `and` and `or` gates, which are numbered after the variables.
class GateList {
public:
  GateList(size_t VariableCount, Formula Root);

  int largestNumber() const { return Largest; }
  int output() const { return Output; }
  StringRef gates() const { return Gates; }

private:
  int addGate(StringRef Kind, ArrayRef<int> Inputs);
  int literalFor(Formula F, ArrayRef<int> Operands);

  int Largest;
  int Output;
  std::string Gates;
};

} // namespace

GateList::GateList(size_t VariableCount, Formula Root)
    : Largest(VariableCount) {
  Output = BottomUp<int>()(Root, [&](Formula F, ArrayRef<int> Operands) {
    return literalFor(F, Operands);
  });
  // QFUN takes only a gate as the output.
  if (Output <= static_cast<int>(VariableCount))
    Output = addGate("and", Output);
}

int GateList::addGate(StringRef Kind, ArrayRef<int> Inputs) {
  llvm::raw_string_ostream OS(Gates);
  OS << ++Largest << " = " << Kind << '(';
  llvm::interleaveComma(Inputs, OS);
  OS << ")\n";
  return Largest;
}

int GateList::literalFor(Formula F, ArrayRef<int> Operands) {
  switch (F.op()) {
  case Op::Var:
    return F.var() + 1;
  case Op::Not:
    return -Operands[0];
  case Op::True:
  case Op::And:
    return addGate("and", Operands);
  case Op::False:
  case Op::Or:
    return addGate("or", Operands);
  case Op::Implies:
    return addGate("or", {-Operands[0], Operands[1]});
  case Op::Iff:
    // QuAbS reads no xor gate.
    return addGate("or", {addGate("and", Operands),
                          addGate("and", {-Operands[0], -Operands[1]})});
  case Op::Next:
  case Op::Previous:
  case Op::Eventually:
  case Op::Always:
  case Op::Until:
  case Op::WeakUntil:
  case Op::Release:
    break;
  }
  llvm_unreachable("a QBF has no temporal operator");
}

void emitQcir(const Qbf &Query, raw_ostream &OS) {
  GateList Matrix(Query.Vars.size(), Query.matrix());
  OS << "#QCIR-G14 " << Matrix.largestNumber() << '\n';
  for (const QuantifierBlock &Block : Query.Blocks) {
    OS << (Block.Kind == Quantifier::Exists ? "exists(" : "forall(");
    llvm::interleaveComma(Block.Vars, OS, [&](unsigned Var) { OS << Var + 1; });
    OS << ")\n";
  }
  OS << "output(" << Matrix.output() << ")\n" << Matrix.gates();
}

} // namespace unrealc
