//===- Grammar.cpp - What Cle.g4 leaves to code ---------------------------===//

#include "Cle/Grammar.h"

namespace unrealc::cle {

std::optional<Infix> infixOf(size_t Token) {
  switch (Token) {
  case P::TIMES:
    return Infix{ExprKind::Multiply, 9};
  case P::DIVIDE:
    return Infix{ExprKind::Divide, 9};
  case P::MODULO:
    return Infix{ExprKind::Modulo, 9};
  case P::PLUS:
    return Infix{ExprKind::Add, 8};
  case P::MINUS:
    return Infix{ExprKind::Subtract, 8};
  case P::EQ:
    return Infix{ExprKind::Equal, 6};
  case P::NE:
    return Infix{ExprKind::NotEqual, 6};
  case P::LT:
    return Infix{ExprKind::Less, 7};
  case P::LE:
    return Infix{ExprKind::LessEqual, 7};
  case P::GT:
    return Infix{ExprKind::Greater, 7};
  case P::GE:
    return Infix{ExprKind::GreaterEqual, 7};
  case P::UNTIL:
    return Infix{ExprKind::Until, 5, true};
  case P::WEAK_UNTIL:
    return Infix{ExprKind::WeakUntil, 5, true};
  case P::RELEASE:
    return Infix{ExprKind::Release, 5, true};
  case P::AND:
    return Infix{ExprKind::And, 4};
  case P::OR:
    return Infix{ExprKind::Or, 3};
  case P::IMPLIES:
    return Infix{ExprKind::Implies, 2, true};
  case P::IFF:
    return Infix{ExprKind::Iff, 1};
  case P::QUESTION:
  case P::COLON:
    return Infix{ExprKind::Choose, 0, true};
  }
  return std::nullopt;
}

ExprKind prefixOf(size_t Token) {
  switch (Token) {
  case P::NOT:
    return ExprKind::Not;
  case P::MINUS:
    return ExprKind::Negate;
  case P::NEXT:
    return ExprKind::Next;
  case P::EVENTUALLY:
    return ExprKind::Eventually;
  case P::ALWAYS:
    return ExprKind::Always;
  case P::ALL:
    return ExprKind::All;
  case P::ANY:
    return ExprKind::Any;
  case P::COUNT:
    return ExprKind::Count;
  case P::MIN:
    return ExprKind::Min;
  case P::MAX:
    return ExprKind::Max;
  }
  llvm_unreachable("not a prefix operator");
}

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
