//===- PrintQbf.cpp - A QBF as text, and a CNF as QDIMACS -----------------===//

#include "Printer.h"

namespace unrealc {

static std::vector<Formula> formulasOf(const Qbf &Query) {
  std::vector<Formula> Roots;
  for (const Premise &P : Query.Premises)
    Roots.insert(Roots.end(), {P.Left, P.Right, P.SameView});
  Roots.push_back(Query.Goal);
  return Roots;
}

void print(const Qbf &Query, raw_ostream &OS) {
  std::vector<std::string> Names;
  llvm::transform(Query.Vars, std::back_inserter(Names), spellVariable);
  Printer Out(OS, "qbf", std::move(Names));
  for (unsigned Var = 0; Var < Query.Vars.size(); ++Var)
    Out.list("var", Var);
  Out.prefix(Query.Blocks);
  Out.lets(formulasOf(Query));
  for (const Premise &P : Query.Premises) {
    OS << "premise ";
    Out.formula(P.Left);
    OS << " = ";
    Out.formula(P.Right);
    Out.statement(" if", P.SameView);
  }
  Out.statement("goal", Query.Goal);
}

void print(const Cnf &Query, raw_ostream &OS) {
  unsigned Number = 0;
  for (const QbfVariable &Var : Query.Vars) {
    OS << "c " << ++Number << " signal " << spellName(Var.Signal);
    if (!Var.Run.empty())
      OS << " run " << spellName(Var.Run);
    if (Var.Step)
      OS << " step " << *Var.Step;
    OS << '\n';
  }
  OS << "p cnf " << Query.VariableCount << ' ' << Query.clauseCount() << '\n';
  for (const QuantifierBlock &Block : Query.Blocks) {
    OS << (Block.Kind == Quantifier::Exists ? "e " : "a ");
    llvm::interleave(Block.Vars, OS, " ");
    OS << " 0\n";
  }
  for (int Literal : Query.Literals)
    OS << Literal << (Literal == 0 ? '\n' : ' ');
}

} // namespace unrealc
