//===- PrintQptl.cpp - A QPTL query as text -------------------------------===//

#include "Printer.h"

#include "unrealc/IR/Qptl.h"

namespace unrealc {

static std::vector<Formula> formulasOf(const QptlQuery &Query) {
  std::vector<Formula> Roots;
  for (const QptlVariable &Var : Query.Vars)
    Roots.push_back(Var.Definition);
  for (const Consistency &C : Query.Consistent)
    Roots.push_back(C.SameView);
  appendFormulas(Query.Groups, Roots);
  return Roots;
}

static void printConsistency(const Consistency &C, Printer &Out,
                             raw_ostream &OS) {
  OS << "consistent " << spellName(C.Process) << (C.Mealy ? " mealy" : "")
     << " {\n";
  Out.statement("  view", C.SameView);
  for (auto [Left, Right] : C.Outputs)
    OS << "  equal " << Out.variable(Left) << " = " << Out.variable(Right)
       << ";\n";
  OS << "}\n";
}

void print(const QptlQuery &Query, raw_ostream &OS) {
  std::vector<std::string> Names;
  for (const QptlVariable &Var : Query.Vars)
    Names.push_back(spellVariable({Var.Signal, Var.Run, std::nullopt}));
  Printer Out(OS, "qptl", std::move(Names));
  for (unsigned Index = 0; Index < Query.Vars.size(); ++Index) {
    const QptlVariable &Var = Query.Vars[Index];
    OS << "var " << Out.variable(Index) << (Var.Rigid ? " rigid" : "")
       << (Var.SharesStart ? " shares_start" : "")
       << (Var.StartsLow ? " starts_low" : "") << ";\n";
  }
  Out.prefix(Query.Blocks);
  Out.lets(formulasOf(Query));
  for (unsigned Index = 0; Index < Query.Vars.size(); ++Index)
    Out.definition(Index, Query.Vars[Index].Definition);
  for (const Consistency &C : Query.Consistent)
    printConsistency(C, Out, OS);
  for (const Group &G : Query.Groups)
    Out.group(G);
}

} // namespace unrealc
