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
  case P::RuleSignal:
    return Rule.children.size() > 1 ? "']'" : "';' or '}'";
  case P::RuleParameters:
  case P::RuleDefinitions:
  case P::RuleSignals:
  case P::RuleSection:
    return "';' or '}'";
  }
  return Only == 0 ? "an expression" : "";
}

/// An operator such as `&&` could also begin a big operator, so the parser ends
/// an expression before one that lacks its operand, and blames the operator.
static bool reportMissingOperand(Diagnostics &Diags, const SyntaxReader &Reader,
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

void refuseStrongOperator(Diagnostics &Diags, size_t Type, SourceRange Range) {
  StringRef Name = Type == P::NEXT         ? "next 'X[!]'"
                   : Type == P::EVENTUALLY ? "bounded eventually 'F[!a:b]'"
                                           : "bounded always 'G[!a:b]'";
  if (Type == P::NEXT || Type == P::EVENTUALLY || Type == P::ALWAYS)
    Diags.error(
        Range,
        "the strong " + Name +
            " belongs to finite-trace semantics, which is not supported");
}

/// `X[2!]`, `F[0:2!]` and `G[!]`.
static bool reportTrailingBang(Diagnostics &Diags, const SyntaxReader &Reader,
                               antlr4::TokenStream &Tokens) {
  size_t Close =
      Tokens.LA(1) == P::NOT ? Tokens.LT(2)->getTokenIndex() : Tokens.index();
  auto TypeAt = [&](size_t Index) { return Tokens.get(Index)->getType(); };
  if (Close == 0 || TypeAt(Close) != P::RBRACKET || TypeAt(Close - 1) != P::NOT)
    return false;
  size_t Open = Close;
  for (int Depth = 1; Depth != 0 && Open > 1;) {
    size_t Type = TypeAt(--Open);
    Depth += (Type == P::RBRACKET) - (Type == P::LBRACKET);
  }
  refuseStrongOperator(Diags, TypeAt(Open - 1),
                       {Reader.range(Tokens.get(Open - 1)).Begin,
                        Reader.range(Tokens.get(Close)).End});
  return Diags.hasErrors();
}

/// A `|` after an operand, which nothing has closed.
static bool reportSingleBar(Diagnostics &Diags, const SyntaxReader &Reader,
                            antlr4::TokenStream &Tokens) {
  constexpr size_t EndsOperand[] = {P::NAME, P::RPAREN, P::RBRACKET, P::KW_TRUE,
                                    P::KW_FALSE};
  for (size_t I = Tokens.index(); I != 0; --I) {
    size_t Before = Tokens.get(I - 1)->getType();
    if (Tokens.get(I)->getType() == P::BAR &&
        llvm::is_contained(EndsOperand, Before)) {
      Diags.error(Reader.range(Tokens.get(I)),
                  "unexpected '|'; did you mean '||'?");
      return true;
    }
    if (Before == P::SEMI || Before == P::CLOSING_BAR)
      break;
  }
  return false;
}

/// `GF a` and `a UX b`.
static bool reportRunTogether(Diagnostics &Diags, const SyntaxReader &Reader,
                              antlr4::TokenStream &Tokens) {
  auto Reports = [&](const Token *Word, StringRef Initials) {
    if (!Word || Word->getType() != P::NAME)
      return false;
    StringRef Text = Reader.text(Word);
    if (!Initials.contains(Text[0]) || !Text.drop_front().ltrim("XFG").empty())
      return false;
    Diags.error(Reader.range(Word),
                "'" + Text +
                    "' is read as a name; put a blank between operators");
    return true;
  };
  return Reports(Tokens.LT(-1), "XFG") || Reports(Tokens.LT(1), "UWR");
}

bool explainSyntaxError(Diagnostics &Diags, const SyntaxReader &Reader,
                        P &Parser) {
  antlr4::TokenStream &Tokens = *Parser.getTokenStream();
  return reportTrailingBang(Diags, Reader, Tokens) ||
         reportSingleBar(Diags, Reader, Tokens) ||
         reportMissingOperand(Diags, Reader, Parser) ||
         reportRunTogether(Diags, Reader, Tokens);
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
          expectation,
          {},
          {{"&", "&&"}}};
}

} // namespace unrealc::tlsf
