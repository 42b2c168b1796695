//===- Parser.cpp - From .cle text to a syntax tree -----------------------===//

#include "Cle/Parser.h"

#include "Syntax.h"

#include <CleLexer.h>
#include <CleParser.h>

namespace unrealc::cle {
namespace {

using P = grammar::CleParser;

struct Infix {
  ExprKind Kind;
  /// Greater is tighter.
  unsigned Precedence;
  bool GroupsRight = false;
};

Infix infixOf(size_t Token) {
  switch (Token) {
  case P::TIMES:
    return {ExprKind::Multiply, 8};
  case P::DIVIDE:
    return {ExprKind::Divide, 8};
  case P::MODULO:
    return {ExprKind::Modulo, 8};
  case P::PLUS:
    return {ExprKind::Add, 7};
  case P::MINUS:
    return {ExprKind::Subtract, 7};
  case P::EQ:
    return {ExprKind::Equal, 6};
  case P::NE:
    return {ExprKind::NotEqual, 6};
  case P::LT:
    return {ExprKind::Less, 6};
  case P::LE:
    return {ExprKind::LessEqual, 6};
  case P::GT:
    return {ExprKind::Greater, 6};
  case P::GE:
    return {ExprKind::GreaterEqual, 6};
  case P::UNTIL:
    return {ExprKind::Until, 5, true};
  case P::WEAK_UNTIL:
    return {ExprKind::WeakUntil, 5, true};
  case P::RELEASE:
    return {ExprKind::Release, 5, true};
  case P::AND:
    return {ExprKind::And, 4};
  case P::OR:
    return {ExprKind::Or, 3};
  case P::IMPLIES:
    return {ExprKind::Implies, 2, true};
  case P::IFF:
    return {ExprKind::Iff, 1};
  }
  llvm_unreachable("not an infix operator");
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
  }
  llvm_unreachable("not a prefix operator");
}

bool holdsIntegers(antlr4::tree::ParseTree *Node) {
  constexpr size_t Rules[] = {P::RuleSubscript, P::RuleBinder, P::RuleArguments,
                              P::RuleParameter};
  for (; Node; Node = Node->parent)
    if (llvm::is_contained(
            Rules, static_cast<antlr4::RuleContext *>(Node)->getRuleIndex()))
      return true;
  return false;
}

std::string expectation(antlr4::ParserRuleContext &Rule, size_t Token) {
  switch (Token) {
  case P::EQ:
    return "'='";
  case P::CHOOSES:
    return "'|>'";
  case P::DOT:
    return "'.' after the outputs";
  case antlr4::Token::EOF:
    return "the file to end after its one formula";
  case 0:
    if (Rule.getRuleIndex() == P::RuleStatement)
      return "'input' or 'exists'";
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
          {"param", "input", "define", "exists"},
          expectation};
}

/// Copies ANTLR's tree. It recurses only at brackets, which are limited.
class TreeBuilder {
public:
  TreeBuilder(Diagnostics &Diags, const SyntaxReader &Reader, Module &M)
      : Diags(Diags), Reader(Reader), M(M) {}

  void build(P::SpecificationContext *Tree) {
    for (P::StatementContext *S : Tree->statement())
      statement(S);
    M.Conclusion = expr(Tree->expr());
  }

private:
  /// An expression, and its range with any parentheses around it.
  struct Term {
    Expr *Node;
    SourceRange Outer;
  };

  Identifier identifier(antlr4::tree::TerminalNode *Name) {
    return {Reader.text(Name->getSymbol()), Reader.range(Name->getSymbol())};
  }

  void statement(P::StatementContext *Tree) {
    Statement S;
    S.Range = Reader.range(Tree);
    S.Loop = binder(Tree->binder());
    if (auto *Inputs = Tree->inputs()) {
      S.Reads = list(Inputs->list());
    } else if (auto *Strategy = Tree->strategy()) {
      S.Is = Statement::Kind::Exists;
      S.Range = Reader.range(Strategy);
      S.Reads = list(Strategy->scope);
      S.Writes = list(Strategy->outputs);
    } else {
      return definition(Tree);
    }
    M.Statements.push_back(std::move(S));
  }

  void definition(P::StatementContext *Tree) {
    if (Tree->FOR(0))
      Diags.error(Reader.range(Tree->start),
                  "'for' cannot repeat a 'param' or a 'define'");
    if (auto *Parameter = Tree->parameter())
      return M.Parameters.push_back(
          {identifier(Parameter->NAME()), expr(Parameter->expr())});
    MacroDecl &Macro = M.Macros.emplace_back();
    Macro.Name = identifier(Tree->macro()->NAME());
    for (P::FormalContext *Formal : Tree->macro()->formal())
      Macro.Formals.push_back(identifier(Formal->NAME()));
    Macro.Body = expr(Tree->macro()->expr());
  }

  std::vector<Item> list(P::ListContext *Tree) {
    std::vector<Item> Items;
    if (Tree)
      for (P::ItemContext *I : Tree->item())
        Items.push_back({binder(I->binder()),
                         name(I->NAME()->getSymbol(), I, I->subscript())});
    return Items;
  }

  Binder binder(ArrayRef<P::BinderContext *> Trees) {
    Binder Joined;
    for (P::BinderContext *Tree : Trees) {
      for (P::VariableContext *V : Tree->variable())
        Joined.Variables.push_back(
            {identifier(V->NAME()), expr(V->low), expr(V->high)});
      if (auto *Filter = Tree->expr())
        Joined.Variables.back().Filter = expr(Filter);
    }
    return Joined;
  }

  Expr *subscript(P::SubscriptContext *Tree) {
    if (!Tree->high)
      return expr(Tree->low);
    Expr *E = M.create(ExprKind::Interval, {Reader.range(Tree->low).Begin,
                                            Reader.range(Tree->high).End});
    E->Operands = {expr(Tree->low), expr(Tree->high)};
    return E;
  }

  Expr *name(antlr4::Token *Name, antlr4::ParserRuleContext *Within,
             ArrayRef<P::SubscriptContext *> Subscripts) {
    Expr *E = M.create(ExprKind::Name,
                       {Reader.range(Name).Begin, Reader.range(Within).End});
    E->Name = Reader.text(Name);
    for (P::SubscriptContext *Subscript : Subscripts)
      E->Operands.push_back(subscript(Subscript));
    return E;
  }

  Expr *atom(P::OperandContext *Tree) {
    size_t Type = Tree->atom->getType();
    if (Type == P::LPAREN)
      return expr(Tree->expr());
    if (Type == P::NAME) {
      if (Tree->stop->getType() != P::RPAREN)
        return name(Tree->atom, Tree, Tree->subscript());
      Expr *Call = name(Tree->atom, Tree, {});
      Call->Kind = ExprKind::Call;
      for (P::ExprContext *Argument : Tree->arguments()->expr())
        Call->Operands.push_back(expr(Argument));
      return Call;
    }
    SourceRange Range = Reader.range(Tree->atom);
    if (Type != P::NUMBER)
      return M.create(ExprKind::Boolean, Range, Type == P::KW_TRUE);
    Expr *Number = M.create(ExprKind::Number, Range);
    if (Reader.text(Tree->atom).getAsInteger(10, Number->Value))
      Diags.error(Range, "this number does not fit in 64 bits");
    return Number;
  }

  Term operand(P::OperandContext *Tree) {
    Term Result{atom(Tree), Reader.range(Tree)};
    if (Tree->start == Tree->atom)
      return Result;
    std::vector<P::PrefixContext *> Prefixes = Tree->prefix();
    for (P::PrefixContext *Prefix : llvm::reverse(Prefixes)) {
      Expr *E = M.create(prefixOf(Prefix->start->getType()),
                         {Reader.range(Prefix).Begin, Result.Outer.End});
      E->Operands.push_back(std::exchange(Result.Node, E));
      if (auto *Offsets = Prefix->subscript())
        E->Operands.push_back(subscript(Offsets));
      if (auto *Bound = Prefix->binder())
        E->Bound = std::make_unique<Binder>(binder(Bound));
    }
    return Result;
  }

  Term join(ExprKind Kind, Term Left, Term Right) {
    SourceRange Range{Left.Outer.Begin, Right.Outer.End};
    // A chain of & or | is one node, however long, so it adds no depth.
    bool Extends = (Kind == ExprKind::And || Kind == ExprKind::Or) &&
                   Left.Node->Kind == Kind &&
                   Left.Node->Range.Begin == Left.Outer.Begin;
    Expr *E = Extends ? Left.Node : M.create(Kind, Range);
    if (!Extends)
      E->Operands.push_back(Left.Node);
    E->Operands.push_back(Right.Node);
    E->Range = Range;
    return {E, Range};
  }

  /// Operator precedence, by the shunting-yard method.
  Expr *expr(P::ExprContext *Tree) {
    std::vector<P::OperandContext *> Operands = Tree->operand();
    SmallVector<std::pair<Term, Infix>, 4> Waiting;
    Term Last = operand(Operands[0]);
    auto JoinFrom = [&](unsigned Precedence) {
      for (; !Waiting.empty() && Waiting.back().second.Precedence >= Precedence;
           Waiting.pop_back())
        Last = join(Waiting.back().second.Kind, Waiting.back().first, Last);
    };
    for (size_t I = 0; I != Tree->ops.size(); ++I) {
      Infix Operator = infixOf(Tree->ops[I]->getType());
      JoinFrom(Operator.Precedence + Operator.GroupsRight);
      Waiting.emplace_back(Last, Operator);
      Last = operand(Operands[I + 1]);
    }
    JoinFrom(0);
    return Last.Node;
  }

  Diagnostics &Diags;
  const SyntaxReader &Reader;
  Module &M;
};

} // namespace

bool parse(Diagnostics &Diags, Module &M) {
  SyntaxReader Reader(Diags, traits());
  grammar::CleLexer Lexer(&Reader.characters());
  antlr4::CommonTokenStream Tokens(&Lexer);
  P Parser(&Tokens);
  P::SpecificationContext *Tree = nullptr;
  if (Reader.parse(Parser, [&] { Tree = Parser.specification(); }))
    TreeBuilder(Diags, Reader, M).build(Tree);
  return !Diags.hasErrors();
}

} // namespace unrealc::cle
