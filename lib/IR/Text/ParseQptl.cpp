//===- ParseQptl.cpp - A QPTL query from text -----------------------------===//

#include "Parser.h"

namespace unrealc {
namespace {

class QptlParser final : public Parser {
public:
  explicit QptlParser(Lexer &Lex) : Parser(Lex, Naming::SignalRun) {
    Query.Ctx = Ctx;
  }

private:
  bool statement() override;
  void addVariable(QbfVariable Name, SourceRange) override;
  Module finish() override { return std::move(Query); }

  void declaration();
  void consistency();
  void equality(Consistency &C);

  QptlQuery Query;
};

} // namespace

void QptlParser::addVariable(QbfVariable Name, SourceRange) {
  QptlVariable &Var = Query.Vars.emplace_back();
  Var.Signal = std::move(Name.Signal);
  Var.Run = std::move(Name.Run);
}

void QptlParser::declaration() {
  declareVariable();
  QptlVariable &Var = Query.Vars.back();
  while (true) {
    if (Lex.accept("rigid"))
      Var.Rigid = true;
    else if (Lex.accept("shares_start"))
      Var.SharesStart = true;
    else if (Lex.accept("starts_low"))
      Var.StartsLow = true;
    else
      return;
  }
}

void QptlParser::equality(Consistency &C) {
  unsigned Left = variable();
  Lex.expect("=");
  C.Outputs.emplace_back(Left, variable());
}

void QptlParser::consistency() {
  record(Part::Consistency, Lex.peek().Range);
  Consistency &C = Query.Consistent.emplace_back();
  C.Process = Lex.name();
  C.Mealy = Lex.accept("mealy");
  block("'view', 'equal'", [&] {
    return clause("view", [&] { formulaOnce(C.SameView, "view"); }) ||
           clause("equal", [&] { equality(C); });
  });
}

bool QptlParser::statement() {
  return item("consistent", [&] { consistency(); }) ||
         clause("var", [&] { commaSeparated([&] { declaration(); }); }) ||
         quantifierBlock(Query.Blocks) ||
         item("group", [&] { group(Query.Groups); }) ||
         definition([&](unsigned Var) -> Formula & {
           return Query.Vars[Var].Definition;
         });
}

std::optional<Module> parseQptl(Lexer &Lex) { return QptlParser(Lex).run(); }

} // namespace unrealc
