//===- ParseS1s.cpp - An S1S query from text ------------------------------===//

#include "Names.h"
#include "Parser.h"

namespace unrealc {
namespace {

class S1sParser final : public Parser {
public:
  S1sParser(Lexer &Lex, bool Weak) : Parser(Lex, Naming::SignalRun) {
    Query.Ctx = Ctx;
    Query.Weak = Weak;
  }

private:
  bool statement() override;
  void addVariable(QbfVariable Name, SourceRange) override {
    Query.Symbols.push_back(
        {SymbolKind::Set, std::move(Name.Signal), std::move(Name.Run), {}, {}});
  }
  Module finish() override { return std::move(Query); }

  bool declaration();
  void premise();

  S1sQuery Query;
};

} // namespace

bool S1sParser::declaration() {
  std::optional<SymbolKind> Kind =
      fromSpelling(Lex.peek().Text, SymbolKind::Always);
  return Kind && clause(spelling(*Kind), [&] {
           commaSeparated([&] {
             declareVariable();
             if (!Lex.failed())
               Query.Symbols.back().Kind = *Kind;
           });
         });
}

void S1sParser::premise() {
  record(Part::Premise, Lex.peek().Range);
  S1sPremise &Premise = Query.Premises.emplace_back();
  Premise.Name = Lex.name();
  Premise.Inclusive = Lex.accept("inclusive");
  block("'view', 'holds'", [&] {
    return clause("view", [&] { formulaOnce(Premise.View, "view"); }) ||
           clause("holds", [&] { formulaOnce(Premise.Body, "body"); });
  });
  if (!Premise.View)
    Premise.View = Ctx->constant(true);
}

bool S1sParser::statement() {
  return declaration() || item("premise", [&] { premise(); }) ||
         item("group", [&] { group(Query.Groups); }) ||
         quantifierBlock(Query.Blocks) ||
         definition([&](unsigned Var) -> Formula & {
           return Query.Symbols[Var].Body;
         }) ||
         definition(
             [&](unsigned Var) -> Formula & {
               return Query.Symbols[Var].Guard;
             },
             "guard");
}

std::optional<Module> parseS1s(Lexer &Lex) {
  return S1sParser(Lex, false).run();
}
std::optional<Module> parseWs1s(Lexer &Lex) {
  return S1sParser(Lex, true).run();
}

} // namespace unrealc
