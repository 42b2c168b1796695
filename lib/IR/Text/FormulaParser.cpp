//===- FormulaParser.cpp - Formulas of printed IR -------------------------===//

#include "FormulaParser.h"

#include "Names.h"

#include "unrealc/Support/Limits.h"

namespace unrealc {

enum Precedence : unsigned {
  Atom,
  Equivalence,
  Implication,
  Disjunction,
  Conjunction,
  Temporal,
  Unary
};

static Precedence precedenceOf(Op Kind) {
  switch (Kind) {
  case Op::False:
  case Op::True:
  case Op::Var:
    return Atom;
  case Op::Iff:
    return Equivalence;
  case Op::Implies:
    return Implication;
  case Op::Or:
    return Disjunction;
  case Op::And:
    return Conjunction;
  case Op::Until:
  case Op::WeakUntil:
  case Op::Release:
    return Temporal;
  case Op::Not:
  case Op::Next:
  case Op::Previous:
  case Op::Eventually:
  case Op::Always:
    return Unary;
  }
  llvm_unreachable("unknown operator");
}

/// Op::Var stands for any token that is no operator or constant.
static Op operatorOf(const Token &T) {
  return operatorSpelt(T.Text).value_or(Op::Var);
}

unsigned FormulaParser::parseOffset(const Token &Operator, Op Kind) {
  StringRef Suffix = Operator.Text.drop_front(spelling(Kind).size());
  bool TakesOffset = Kind == Op::Next || Kind == Op::Previous;
  if (Suffix.empty())
    return TakesOffset ? 1 : 0;
  if (TakesOffset && Suffix.consume_front("[") && Suffix.consume_back("]"))
    return Lex.toNumber(Suffix, Operator.Range, limits::LookAhead);
  Lex.fail(
      Operator.Range,
      "an offset is written 'X[k]' or 'Y[k]'; a name like this needs quotes");
  return 0;
}

void FormulaParser::checkNesting() {
  if (Operators.size() + Brackets.size() >= limits::Nesting)
    Lex.fail(Lex.peek().Range, "the formula is nested more than " +
                                   Twine(limits::Nesting) +
                                   " deep; name parts of it with 'let'");
}

void FormulaParser::parsePrefixes() {
  while (true) {
    Op Kind = operatorOf(Lex.peek());
    if (precedenceOf(Kind) != Unary && Lex.peek().Text != "(")
      return;
    checkNesting();
    if (Lex.accept("("))
      Brackets.push_back(Operators.size());
    else if (!Lex.failed())
      Operators.push_back({Kind, 1, parseOffset(Lex.take(), Kind)});
  }
}

Formula FormulaParser::parseAtom() {
  Token First = Lex.peek();
  for (Op Constant : {Op::False, Op::True})
    if (Lex.accept(spelling(Constant)))
      return Ctx.constant(Constant == Op::True);
  if (First.Kind == Token::Word || First.Kind == Token::String)
    return Ctx.var(ParseVariable());
  if (First.Kind != Token::LetName)
    Lex.expected("a formula");
  else if (Formula Named = Lets.lookup(Lex.take().Text))
    return Named;
  else
    Lex.fail(First.Range, "no 'let' above defines '" + First.Text + "'");
  return Ctx.constant(false);
}

void FormulaParser::reduceAbove(unsigned Precedence) {
  size_t Outside = Brackets.empty() ? 0 : Brackets.back();
  while (Operators.size() > Outside &&
         precedenceOf(Operators.back().Kind) > Precedence) {
    auto [Kind, Arity, Offset] = Operators.pop_back_val();
    ArrayRef<Formula> Taken = llvm::makeArrayRef(Operands).take_back(Arity);
    Formula Result = Ctx.make(Kind, Taken, Offset);
    Offsets.resize(Ctx.size());
    for (Formula Operand : Taken)
      Offsets[Result.id()] =
          std::max(Offsets[Result.id()], Offsets[Operand.id()] + Offset);
    Operands.pop_back_n(Arity);
    Operands.push_back(Result);
  }
}

void FormulaParser::closeBrackets() {
  while (!Brackets.empty() && Lex.accept(")")) {
    reduceAbove(Atom);
    Brackets.pop_back();
  }
}

bool FormulaParser::parseInfix() {
  Op Kind = operatorOf(Lex.peek());
  unsigned Level = precedenceOf(Kind);
  if (Level == Atom || Level == Unary || Lex.peek().Text != spelling(Kind))
    return false;
  // Only <-> groups to the left.
  reduceAbove(Kind == Op::Iff ? Level - 1 : Level);
  bool Continues =
      (Kind == Op::And || Kind == Op::Or) &&
      Operators.size() > (Brackets.empty() ? 0 : Brackets.back()) &&
      Operators.back().Kind == Kind;
  if (Continues) {
    ++Operators.back().Arity;
  } else {
    checkNesting();
    Operators.push_back({Kind, 2});
  }
  Lex.take();
  return true;
}

void FormulaParser::checkLimits(SourceRange Range, Formula Root) {
  Offsets.resize(Ctx.size());
  if (Offsets[Root.id()] > limits::LookAhead)
    Lex.fail(Range, "the formula reaches more than " +
                        Twine(limits::LookAhead) + " steps away");
  if (Ctx.size() > limits::QuerySize)
    Lex.fail(Range, "there are more than " + Twine(limits::QuerySize) +
                        " subformulas");
}

Formula FormulaParser::parse() {
  SourceRange Start = Lex.peek().Range;
  do {
    parsePrefixes();
    Operands.push_back(parseAtom());
    closeBrackets();
  } while (parseInfix());
  if (!Brackets.empty())
    Lex.expected("')'");
  Brackets.clear();
  reduceAbove(Atom);
  checkLimits(Lex.since(Start), Operands.back());
  return Operands.pop_back_val();
}

void FormulaParser::parseLet() {
  if (Lex.peek().Kind != Token::LetName)
    return Lex.expected("a name that starts with '%'");
  Token Name = Lex.take();
  Lex.expect("=");
  if (!Lets.try_emplace(Name.Text, parse()).second)
    Lex.fail(Name.Range, "'" + Name.Text + "' is defined twice");
}

} // namespace unrealc
