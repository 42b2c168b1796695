//===- PrintS1s.cpp - An S1S query as text --------------------------------===//

#include "Printer.h"

namespace unrealc {

StringRef spelling(SymbolKind Kind) {
  constexpr StringRef Keywords[] = {"flag",  "set",   "horizon",
                                    "macro", "until", "always"};
  return Keywords[static_cast<unsigned>(Kind)];
}

static std::vector<Formula> formulasOf(const S1sQuery &Query) {
  std::vector<Formula> Roots;
  for (const S1sSymbol &Symbol : Query.Symbols)
    Roots.insert(Roots.end(), {Symbol.Body, Symbol.Guard});
  for (const S1sPremise &Premise : Query.Premises)
    Roots.insert(Roots.end(), {Premise.View, Premise.Body});
  appendFormulas(Query.Groups, Roots);
  return Roots;
}

void print(const S1sQuery &Query, raw_ostream &OS) {
  std::vector<std::string> Names;
  for (const S1sSymbol &Symbol : Query.Symbols)
    Names.push_back(spellVariable({Symbol.Signal, Symbol.Run, std::nullopt}));
  Printer Out(OS, Query.Weak ? "ws1s" : "s1s", std::move(Names));
  for (unsigned Index = 0; Index < Query.Symbols.size(); ++Index)
    Out.list(spelling(Query.Symbols[Index].Kind), Index);
  Out.prefix(Query.Blocks);
  Out.lets(formulasOf(Query));
  for (unsigned Index = 0; Index < Query.Symbols.size(); ++Index) {
    Out.definition(Index, Query.Symbols[Index].Body);
    Out.statement("guard " + Out.variable(Index) + " =",
                  Query.Symbols[Index].Guard);
  }
  for (const S1sPremise &Premise : Query.Premises) {
    OS << "premise " << spellName(Premise.Name)
       << (Premise.Inclusive ? " inclusive" : "") << " {\n";
    if (!Premise.View.is(Op::True))
      Out.statement("  view", Premise.View);
    Out.statement("  holds", Premise.Body);
    OS << "}\n";
  }
  for (const Group &G : Query.Groups)
    Out.group(G);
}

} // namespace unrealc
