//===- Grammar.cpp - What Tlsf.g4 leaves to code --------------------------===//

#include "Tlsf/Grammar.h"

namespace unrealc::tlsf {

using antlr4::Token;

bool groupsRight(Level L) {
  return L == StrongUntil || L == WeakUntil || L == Implication ||
         L == SetDifference || L == Division;
}

constexpr Operator Infixes[] = {
    {P::STAR, ExprKind::Multiply, Multiplication},
    {P::MUL, ExprKind::Multiply, Multiplication},
    {P::DIVIDE, ExprKind::Divide, Division},
    {P::MODULO, ExprKind::Modulo, Division},
    {P::PLUS_SIGN, ExprKind::Add, Addition},
    {P::PLUS, ExprKind::Add, Addition},
    {P::MINUS, ExprKind::Subtract, Addition},
    {P::SETMINUS, ExprKind::Difference, SetDifference},
    {P::CAP, ExprKind::Intersection, SetIntersection},
    {P::CUP, ExprKind::Union, SetUnion},
    {P::EQ, ExprKind::Equal, Comparison},
    {P::NE, ExprKind::NotEqual, Comparison},
    {P::LT, ExprKind::Less, Comparison},
    {P::LE, ExprKind::LessEqual, Comparison},
    {P::GT, ExprKind::Greater, Comparison},
    {P::GE, ExprKind::GreaterEqual, Comparison},
    {P::IN, ExprKind::In, Membership},
    {P::AND, ExprKind::And, Conjunction},
    {P::OR, ExprKind::Or, Disjunction},
    {P::IMPLIES, ExprKind::Implies, Implication},
    {P::IFF, ExprKind::Iff, Implication},
    {P::WEAK_UNTIL, ExprKind::WeakUntil, WeakUntil},
    {P::UNTIL, ExprKind::Until, StrongUntil},
    {P::RELEASE, ExprKind::Release, Releasing},
    {P::MATCHES, ExprKind::Matches, Matching},
};

constexpr Operator Prefixes[] = {
    {P::SIZEOF, ExprKind::SizeOf, NumericPrefix},
    {P::SIZE, ExprKind::Size, NumericPrefix},
    {P::MIN, ExprKind::Min, NumericPrefix},
    {P::MAX, ExprKind::Max, NumericPrefix},
    {P::PLUS_SIGN, ExprKind::Add, NumericPrefix},
    {P::SUM, ExprKind::Add, NumericPrefix},
    {P::STAR, ExprKind::Multiply, NumericPrefix},
    {P::PROD, ExprKind::Multiply, NumericPrefix},
    {P::CUP, ExprKind::Union, SetPrefix},
    {P::CAP, ExprKind::Intersection, SetPrefix},
    {P::NOT, ExprKind::Not, LogicalPrefix},
    {P::NEXT, ExprKind::Next, LogicalPrefix},
    {P::EVENTUALLY, ExprKind::Eventually, LogicalPrefix},
    {P::ALWAYS, ExprKind::Always, LogicalPrefix},
    {P::AND, ExprKind::And, LogicalPrefix},
    {P::FORALL, ExprKind::And, LogicalPrefix},
    {P::OR, ExprKind::Or, LogicalPrefix},
    {P::EXISTS, ExprKind::Or, LogicalPrefix},
};

static Operator lookup(ArrayRef<Operator> Table, const Token *Symbol) {
  return *llvm::find_if(Table, [Type = Symbol->getType()](Operator Entry) {
    return Entry.Token == Type;
  });
}

Operator infixOf(const Token *Symbol) { return lookup(Infixes, Symbol); }

Operator prefixOf(const Token *Symbol) { return lookup(Prefixes, Symbol); }

Section sectionOf(const Token *Key) {
  constexpr size_t Keys[SectionCount] = {P::INITIALLY, P::PRESET, P::REQUIRE,
                                         P::ASSERT,    P::ASSUME, P::GUARANTEE};
  return static_cast<Section>(llvm::find(Keys, Key->getType()) - Keys);
}

static std::string expectation(antlr4::ParserRuleContext &Rule, size_t Only) {
  if (Only == P::CLOSING_BAR)
    return "'|'";
  if (Only == Token::EOF)
    return "the file to end after MAIN";
  if (Only != 0 && Only != P::RBRACE)
    return "";
  switch (Rule.getRuleIndex()) {
  case P::RuleSpecification:
    return "'GLOBAL' or 'MAIN'";
  case P::RuleInfo:
    return "a field of INFO or '}'";
  case P::RuleField:
    return "a name or a string";
  case P::RuleGlobal:
    return "'PARAMETERS', 'DEFINITIONS' or '}'";
  case P::RuleMain:
    return "a section or '}'";
  case P::RuleBits:
    return "a pattern of '0', '1' and '*'";
  case P::RuleFormals:
    return "a name, ',' or ')'";
  case P::RuleParameters:
  case P::RuleDefinitions:
  case P::RuleSignals:
  case P::RuleSignal:
  case P::RuleSection:
    return "';' or '}'";
  }
  return Only == 0 ? "an expression" : "";
}

bool reportMissingOperand(Diagnostics &Diags, const SyntaxReader &Reader,
                          P &Parser) {
  const Token *Next = Parser.getCurrentToken();
  ArrayRef<antlr4::tree::ParseTree *> Parsed = Parser.getContext()->children;
  if (Parsed.empty() || !dynamic_cast<P::ExprContext *>(Parsed.back()) ||
      llvm::none_of(Infixes,
                    [&](Operator Op) { return Op.Token == Next->getType(); }))
    return false;
  Diags.error(Reader.range(Next),
              "expected an expression after '" + Reader.text(Next) + "'");
  return true;
}

GrammarTraits traits() {
  return {P::STRAY,
          P::OPEN_COMMENT,
          P::NAME,
          {P::LPAREN, P::CALL_PAREN, P::LBRACKET, P::LBRACE, P::BAR},
          {P::RPAREN, P::RBRACKET, P::RBRACE, P::CLOSING_BAR},
          {P::NOT, P::NEXT, P::EVENTUALLY, P::ALWAYS},
          {P::SEMI},
          {"INFO",        "TITLE",      "DESCRIPTION", "SEMANTICS",
           "TARGET",      "TAGS",       "GLOBAL",      "PARAMETERS",
           "DEFINITIONS", "MAIN",       "INPUTS",      "OUTPUTS",
           "INITIALLY",   "PRESET",     "REQUIRE",     "REQUIREMENTS",
           "ASSERT",      "INVARIANTS", "ASSUME",      "ASSUMPTIONS",
           "GUARANTEE",   "GUARANTEES"},
          expectation};
}

} // namespace unrealc::tlsf
