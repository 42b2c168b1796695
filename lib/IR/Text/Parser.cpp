//===- Parser.cpp - The statements that all IRs parse ---------------------===//

#include "Parser.h"

#include "Names.h"

#include "unrealc/Support/Limits.h"
#include "unrealc/Support/Text.h"

namespace unrealc {

Parser::Parser(Lexer &Lex, Naming Scheme)
    : Lex(Lex), Scheme(Scheme),
      Formulas(Lex, *Ctx, [this] { return variable(); }) {}

bool Parser::item(StringRef Keyword, function_ref<void()> Rest) {
  if (!Lex.accept(Keyword))
    return false;
  Rest();
  return true;
}

bool Parser::clause(StringRef Keyword, function_ref<void()> Rest) {
  return item(Keyword, [&] {
    Rest();
    Lex.expect(";");
  });
}

void Parser::block(StringRef Keywords, function_ref<bool()> Clause) {
  Lex.expect("{");
  while (!Lex.failed() && !Lex.accept("}"))
    if (!Clause())
      Lex.expected(Keywords + " or '}'");
}

void Parser::commaSeparated(function_ref<void()> Item) {
  do
    Item();
  while (Lex.accept(","));
}

QbfVariable Parser::variableName() {
  QbfVariable Name;
  Name.Signal = Lex.name();
  if (Scheme != Naming::Signal && Lex.accept("@"))
    Name.Run = Lex.name();
  if (Scheme == Naming::SignalRunStep && Lex.accept("#"))
    Name.Step = Lex.number(limits::LookAhead);
  return Name;
}

unsigned Parser::resolveVariable(Expect Wanted) {
  SourceRange Start = Lex.peek().Range;
  QbfVariable Name = variableName();
  SourceRange Range = Lex.since(Start);
  std::string Spelling = spellVariable(Name);
  if (auto Known = Numbers.find(Spelling); Known != Numbers.end()) {
    if (Wanted == Expect::New)
      Lex.fail(Range, "'" + Spelling + "' is declared twice");
    return Known->second;
  }
  if (Wanted == Expect::Known) {
    std::vector<std::string> Declared(Numbers.size());
    for (const auto &Entry : Numbers)
      Declared[Entry.second] = Entry.first().str();
    Lex.fail(Range, "'" + Spelling + "' is not declared above" +
                        didYouMean(Spelling, Declared));
    return 0;
  }
  unsigned Number = Numbers.size();
  if (Number >= limits::QuerySize)
    Lex.fail(Range,
             "there are more than " + Twine(limits::QuerySize) + " variables");
  Numbers[Spelling] = Number;
  record(Part::Variable, Range);
  addVariable(std::move(Name), Range);
  return Number;
}

void Parser::declareVariable() { resolveVariable(Expect::New); }

unsigned Parser::variable() { return resolveVariable(Expect::Known); }

void Parser::variables(std::vector<unsigned> &Into) {
  commaSeparated([&] { Into.push_back(variable()); });
}

void Parser::formulaOnce(Formula &Slot, StringRef What) {
  if (Slot)
    Lex.fail(Lex.peek().Range, "this is a second " + What);
  Slot = formula();
}

bool Parser::definition(function_ref<Formula &(unsigned)> SlotOf,
                        StringRef Keyword) {
  return clause(Keyword, [&] {
    unsigned Var = variable();
    Lex.expect("=");
    if (!Lex.failed())
      formulaOnce(SlotOf(Var), "definition");
  });
}

bool Parser::quantifierBlock(Prefix &Blocks) {
  Token Keyword = Lex.peek();
  std::optional<Quantifier> Kind =
      fromSpelling(Keyword.Text, Quantifier::Forall);
  if (!Kind)
    return false;
  if (Blocks.empty() || Blocks.back().Kind != *Kind)
    record(Part::Block, Keyword.Range);
  return clause(Keyword.Text, [&] {
    commaSeparated(
        [&] { quantify(Blocks, *Kind, resolveVariable(Expect::Either)); });
  });
}

void Parser::violation(Group &G) {
  Violation &V = G.Violations.emplace_back();
  V.Broken = formula();
  if (Lex.accept("recovering"))
    variables(V.Recovering);
}

void Parser::group(std::vector<Group> &Groups) {
  record(Part::Group, Lex.peek().Range);
  Group &G = Groups.emplace_back();
  G.Scenario = Lex.name();
  block("'path', 'violation'", [&] {
    return clause("path", [&] { formulaOnce(G.Path, "path condition"); }) ||
           clause("violation", [&] { violation(G); });
  });
  if (!G.Path)
    G.Path = Ctx->constant(true);
}

std::optional<Module> Parser::run() {
  record(Part::Module, Lex.lastTaken());
  while (!Lex.atEnd())
    if (!clause("let", [&] { Formulas.parseLet(); }) && !statement())
      Lex.expected("a statement");
  if (Lex.failed())
    return std::nullopt;
  Module Result = finish();
  llvm::handleAllErrors(verifyModule(Result), [&](const InvalidIR &Invalid) {
    ArrayRef<SourceRange> Ranges = Places[Invalid.Kind];
    Lex.fail(Invalid.Index < Ranges.size() ? Ranges[Invalid.Index]
                                           : Lex.lastTaken(),
             Invalid.message());
  });
  if (Lex.failed())
    return std::nullopt;
  return Result;
}

} // namespace unrealc
