//===- Grammar.cpp - What Cle.g4 leaves to code ---------------------------===//

#include "Cle/Grammar.h"

namespace unrealc::cle {

constexpr Infix Infixes[] = {
    {P::TIMES, ExprKind::Multiply, 9},
    {P::DIVIDE, ExprKind::Divide, 9},
    {P::MODULO, ExprKind::Modulo, 9},
    {P::PLUS, ExprKind::Add, 8},
    {P::MINUS, ExprKind::Subtract, 8},
    {P::LT, ExprKind::Less, 7},
    {P::LE, ExprKind::LessEqual, 7},
    {P::GT, ExprKind::Greater, 7},
    {P::GE, ExprKind::GreaterEqual, 7},
    {P::EQ, ExprKind::Equal, 6},
    {P::NE, ExprKind::NotEqual, 6},
    {P::UNTIL, ExprKind::Until, 5, true},
    {P::WEAK_UNTIL, ExprKind::WeakUntil, 5, true},
    {P::RELEASE, ExprKind::Release, 5, true},
    {P::AND, ExprKind::And, 4},
    {P::OR, ExprKind::Or, 3},
    {P::IMPLIES, ExprKind::Implies, 2, true},
    {P::IFF, ExprKind::Iff, 1},
    {P::QUESTION, ExprKind::Choose, 0, true},
    {P::COLON, ExprKind::Choose, 0, true},
};

constexpr std::pair<size_t, ExprKind> Prefixes[] = {
    {P::NOT, ExprKind::Not},       {P::MINUS, ExprKind::Negate},
    {P::NEXT, ExprKind::Next},     {P::EVENTUALLY, ExprKind::Eventually},
    {P::ALWAYS, ExprKind::Always}, {P::ALL, ExprKind::All},
    {P::ANY, ExprKind::Any},       {P::COUNT, ExprKind::Count},
    {P::MIN, ExprKind::Min},       {P::MAX, ExprKind::Max},
};

std::optional<Infix> infixOf(size_t Token) {
  for (const Infix &Row : Infixes)
    if (Row.Token == Token)
      return Row;
  return std::nullopt;
}

ExprKind prefixOf(size_t Token) { return *lookupIn(Prefixes, Token); }

static bool holdsIntegers(antlr4::tree::ParseTree *Node) {
  constexpr size_t Rules[] = {
      P::RuleSubscript, P::RuleBinder,    P::RuleArguments, P::RuleParameter,
      P::RuleSteps,     P::RuleCondition, P::RuleBudget,    P::RuleValueType};
  for (; Node; Node = Node->parent)
    if (llvm::is_contained(
            Rules, static_cast<antlr4::RuleContext *>(Node)->getRuleIndex()))
      return true;
  return false;
}

static bool beginsType(antlr4::ParserRuleContext &Rule) {
  for (antlr4::tree::ParseTree *Node = &Rule; Node; Node = Node->parent)
    if (auto *Type = dynamic_cast<P::ValueTypeContext *>(Node))
      return Type->start == Rule.start;
  return false;
}

static std::string expectation(antlr4::ParserRuleContext &Rule, size_t Token) {
  switch (Rule.getRuleIndex()) {
  case P::RuleSpecification:
  case P::RuleRemainder:
    return Rule.getRuleContext<P::ExprContext>(0)
               ? "the file to end after its one formula"
               : "a formula or a statement";
  case P::RuleStatement:
    return "a statement";
  case P::RuleItem:
  case P::RuleEnumerator:
    return "a name";
  case P::RuleBody:
    return Token == P::LBRACE ? "" : "a statement or '}'";
  case P::RuleSignals:
    return Token == P::INPUT ? "'input' after 'fixed'" : "";
  case P::RuleCounted:
    return "a formula";
  case P::RuleFaultType:
    return faultTypeWords();
  case P::RuleBudget:
    return Token == P::MOST           ? "'most'"
           : Token == P::STEP         ? "'step'"
           : Rule.getToken(P::PER, 0) ? "'of'"
                                      : "'of' or 'per step of'";
  case P::RuleLevel:
    return "'masking', 'failsafe', 'nonmasking' or 'none'";
  }
  switch (Token) {
  case P::EQ:
    return "'='";
  case P::CHOOSES:
    return "'|>'";
  case P::DOT:
    return "'.' after the outputs";
  case 0:
    if (beginsType(Rule))
      return "'bool', 'message', a range such as 0..3, or the name of a 'type'";
    return holdsIntegers(&Rule) ? "an integer expression" : "a formula";
  }
  return "";
}

GrammarTraits traits() {
  return {P::STRAY,
          P::OPEN_COMMENT,
          P::NAME,
          {P::LPAREN, P::LBRACKET, P::LBRACE},
          {P::RPAREN, P::RBRACKET, P::RBRACE},
          {P::NOT, P::MINUS, P::NEXT, P::EVENTUALLY, P::ALWAYS},
          {P::SEMI, P::DOT},
          {"param", "input", "define", "exists", "process", "reads", "writes",
           "broadcasts", "scenario", "assume", "guarantee", "fault",
           "tolerance", "else", "symmetric", "fixed", "type", "implement"},
          expectation,
          {P::IF,    P::ELSE,     P::AT,   P::MOST,       P::PER,
           P::STEP,  P::OF,       P::TYPE, P::FIXED,      P::SYMMETRIC,
           P::COUNT, P::COUNT_OF, P::MIN,  P::MAX,        P::IMPLEMENT,
           P::VAR,   P::LET,      P::INIT, P::NEXT_VALUE, P::NOW}};
}

} // namespace unrealc::cle
