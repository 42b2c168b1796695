//===- Grammar.cpp - What both readers know of Bosy.g4 --------------------===//

#include "Bosy/Grammar.h"

namespace unrealc::bosy {

static std::string expectation(antlr4::ParserRuleContext &Rule, size_t Token) {
  switch (Rule.getRuleIndex()) {
  case P::RuleFile:
    if (Token == P::RBRACE)
      return Rule.children.back()->children.empty() ? "a key or '}'"
                                                    : "',' or '}'";
    return Token == P::LBRACE ? "" : "the end of the file";
  case P::RuleValue:
    if (Token == P::RBRACE)
      return "',' or '}'";
    return Token == P::RBRACKET ? "a string, ',' or ']'"
                                : "a string or an array of strings";
  case P::RuleSentence:
    return "an operator or the end of the formula";
  default:
    return Token == 0 ? "a formula" : "";
  }
}

GrammarTraits traits() {
  GrammarTraits Traits{};
  Traits.Stray = P::STRAY;
  Traits.Name = P::NAME;
  Traits.Openers = {P::LPAREN, P::LBRACKET, P::LBRACE};
  Traits.Closers = {P::RPAREN, P::RBRACKET, P::RBRACE};
  Traits.Prefixes = {P::NOT, P::NEXT, P::EVENTUALLY, P::ALWAYS, P::BOX};
  Traits.Expectation = expectation;
  return Traits;
}

} // namespace unrealc::bosy
