//===- ParseQbf.cpp - A QBF from text -------------------------------------===//

#include "Parser.h"

namespace unrealc {
namespace {

class QbfParser final : public Parser {
public:
  explicit QbfParser(Lexer &Lex) : Parser(Lex, Naming::SignalRunStep) {
    Query.Ctx = Ctx;
  }

private:
  bool statement() override;
  void addVariable(QbfVariable Name, SourceRange) override {
    Query.Vars.push_back(std::move(Name));
  }
  Module finish() override { return std::move(Query); }

  void premise();
  void goal();

  Qbf Query;
};

} // namespace

void QbfParser::premise() {
  record(Part::Premise, Lex.lastTaken());
  Premise &P = Query.Premises.emplace_back();
  P.Left = formula();
  Lex.expect("=");
  P.Right = formula();
  Lex.expect("if");
  P.SameView = formula();
}

void QbfParser::goal() {
  record(Part::Goal, Lex.lastTaken());
  formulaOnce(Query.Goal, "goal");
}

bool QbfParser::statement() {
  return clause("var", [&] { commaSeparated([&] { declareVariable(); }); }) ||
         quantifierBlock(Query.Blocks) ||
         clause("premise", [&] { premise(); }) ||
         clause("goal", [&] { goal(); });
}

std::optional<Module> parseQbf(Lexer &Lex) { return QbfParser(Lex).run(); }

} // namespace unrealc
