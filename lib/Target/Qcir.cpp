//===- Qcir.cpp - The QCIR-G14 writer -------------------------------------===//

#include "unrealc/Target/Formats.h"

#include "unrealc/IR/Walk.h"

namespace unrealc {
void emitQcir(const Qbf &Query, raw_ostream &OS) {
  // The gates are `and` and `or`, and are numbered after the variables.
  int Largest = Query.Vars.size();
  std::string Gates;
  auto AddGate = [&](StringRef Kind, ArrayRef<int> Inputs) {
    llvm::raw_string_ostream Line(Gates);
    Line << ++Largest << " = " << Kind << '(';
    llvm::interleaveComma(Inputs, Line);
    Line << ")\n";
    return Largest;
  };
  auto LiteralFor = [&](Formula F, ArrayRef<int> Operands) -> int {
    switch (F.op()) {
    case Op::Var:
      return F.var() + 1;
    case Op::Not:
      return -Operands[0];
    case Op::True:
    case Op::And:
      return AddGate("and", Operands);
    case Op::False:
    case Op::Or:
      return AddGate("or", Operands);
    case Op::Implies:
      return AddGate("or", {-Operands[0], Operands[1]});
    case Op::Iff:
      // QuAbS reads no xor gate.
      return AddGate("or", {AddGate("and", Operands),
                            AddGate("and", {-Operands[0], -Operands[1]})});
    default:
      llvm_unreachable("a QBF has no temporal operator");
    }
  };
  int Output = BottomUp<int>()(Query.matrix(), LiteralFor);
  // QFUN takes only a gate as the output.
  if (Output <= static_cast<int>(Query.Vars.size()))
    Output = AddGate("and", Output);

  OS << "#QCIR-G14 " << Largest << '\n';
  for (const QuantifierBlock &Block : Query.Blocks) {
    OS << (Block.Kind == Quantifier::Exists ? "exists(" : "forall(");
    llvm::interleaveComma(Block.Vars, OS, [&](unsigned Var) { OS << Var + 1; });
    OS << ")\n";
  }
  OS << "output(" << Output << ")\n" << Gates;
}

} // namespace unrealc
