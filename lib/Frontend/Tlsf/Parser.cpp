//===- Parser.cpp - From TLSF text to a syntax tree -----------------------===//

#include "Tlsf/Parser.h"

#include "Tlsf/Grammar.h"
#include "Tlsf/Lexer.h"
#include "unrealc/Support/Text.h"

namespace unrealc::tlsf {
namespace {

using antlr4::Token;
class TreeBuilder {
public:
  TreeBuilder(Diagnostics &Diags, const SyntaxReader &Reader, Module &M)
      : Diags(Diags), Reader(Reader), M(M) {}

  void build(P::SpecificationContext *Tree) {
    info(Tree->info());
    if (P::GlobalContext *Global = Tree->global())
      global(Global);
    M.Main = Reader.range(Tree->main()->start);
    for (P::SignalsContext *List : Tree->main()->signals())
      for (P::SignalContext *Signal : List->signal())
        signal(Signal, List->key->getType() == P::OUTPUTS);
    for (P::SectionContext *List : Tree->main()->section())
      for (P::ExprContext *Entry : List->expr())
        M.Entries[sectionOf(List->key)].push_back(expr(Entry).Node);
  }

private:
  /// An expression and its extent, which includes parentheses around it.
  struct Term {
    Expr *Node = nullptr;
    SourceRange Extent;
  };

  /// An operator that lacks its last operand.
  struct Partial {
    Term Head;
    Level Binds;
    bool IsPrefix;
  };

  Identifier identifier(const Token *Word) const {
    return {Reader.text(Word), Reader.range(Word)};
  }

  void info(P::InfoContext *Tree) {
    DenseMap<size_t, const Token *> Seen;
    for (P::FieldContext *Field : Tree->field()) {
      size_t Key = Field->key->getType();
      if (auto [First, IsNew] = Seen.try_emplace(Key, Field->key); !IsNew) {
        Diags.error(Reader.range(Field->key),
                    Reader.text(Field->key) + " is given twice");
        Diags.note(Reader.range(First->second), "it is first given here");
      } else if (Key == P::SEMANTICS) {
        M.IsMealy = machine(Field, {"Mealy", "Moore", "Strict", "Finite"});
      } else if (Key == P::TARGET) {
        M.TargetIsMealy = machine(Field, {"Mealy", "Moore"});
      }
    }
    if (!Seen.count(P::SEMANTICS))
      Diags.error(Reader.range(Tree->start),
                  "INFO lacks SEMANTICS; write 'SEMANTICS: Mealy' or "
                  "'SEMANTICS: Moore'");
    if (!Seen.count(P::TARGET))
      M.TargetIsMealy = M.IsMealy;
  }

  /// Returns whether \p Field says Mealy.
  bool machine(P::FieldContext *Field, ArrayRef<std::string> Allowed) {
    StringRef Key = Reader.text(Field->key);
    SmallVector<StringRef, 1> Machines;
    for (const Token *Next : Field->words) {
      auto [Word, Range] = identifier(Next);
      if (!llvm::is_contained(Allowed, Word)) {
        Diags.error(Range, "unknown " + Key + " '" + Word.take_front(40) + "'" +
                               didYouMean(Word, Allowed));
        return false;
      }
      if (Word == "Finite")
        Diags.error(Range, "finite-trace semantics ('Finite') is not "
                           "supported; all runs here are infinite");
      else if (Word == "Strict")
        M.IsStrict = true;
      else
        Machines.push_back(Word);
    }
    if (Machines.size() != 1 && !Diags.hasErrors())
      Diags.error(Reader.range(Field),
                  Key + " must name exactly one of 'Mealy' and 'Moore'");
    return llvm::is_contained(Machines, "Mealy");
  }

  void global(P::GlobalContext *Tree) {
    for (P::ParametersContext *List : Tree->parameters())
      for (P::ParameterContext *Parameter : List->parameter())
        M.Definitions.push_back({identifier(Parameter->start),
                                 /*IsParameter=*/true,
                                 {},
                                 {{nullptr, expr(Parameter->expr()).Node}}});
    for (P::DefinitionsContext *List : Tree->definitions())
      for (P::DeclarationContext *Declaration : List->declaration()) {
        if (P::DefinitionContext *Definition = Declaration->definition())
          definition(Definition);
        else
          enumeration(Declaration->enumeration());
      }
  }

  void definition(P::DefinitionContext *Tree) {
    Definition &D = M.Definitions.emplace_back();
    D.Name = identifier(Tree->start);
    if (P::FormalsContext *Formals = Tree->formals())
      for (antlr4::tree::TerminalNode *Formal : Formals->NAME())
        D.Formals.push_back(identifier(Formal->getSymbol()));
    std::vector<P::ExprContext *> Parts = Tree->expr();
    if (Parts.size() == 1)
      D.Cases.push_back({nullptr, expr(Parts[0]).Node});
    for (size_t I = 0; I + 1 < Parts.size(); I += 2)
      D.Cases.push_back({expr(Parts[I]).Node, expr(Parts[I + 1]).Node});
  }

  void enumeration(P::EnumerationContext *Tree) {
    Enumeration &Type = M.Enumerations.emplace_back();
    Type.Name = identifier(Tree->NAME()->getSymbol());
    for (P::EnumeratorContext *Item : Tree->enumerator()) {
      Enumerator &Value = Type.Values.emplace_back();
      Value.Name = identifier(Item->start);
      for (P::BitsContext *Bits : Item->bits()) {
        SourceRange Range = Reader.range(Bits);
        Value.Patterns.push_back({Diags.file()->text(Range), Range});
      }
    }
  }

  void signal(P::SignalContext *Tree, bool IsOutput) {
    SignalDecl &Decl = M.Signals.emplace_back();
    Decl.IsOutput = IsOutput;
    Decl.Name = identifier(Tree->start);
    if (Tree->DOTS()) {
      Decl.Low = expr(Tree->expr(0)).Node;
      Decl.High = expr(Tree->expr(1)).Node;
    } else if (Tree->LBRACKET()) {
      Decl.Width = expr(Tree->expr(0)).Node;
    } else if (Tree->stop != Tree->start) {
      Decl.Type = std::exchange(Decl.Name, identifier(Tree->stop));
    }
  }

  Expr *node(ExprKind Kind, SourceRange Range,
             ArrayRef<P::ExprContext *> Operands = {}) {
    Expr *E = M.create(Kind, Range);
    for (P::ExprContext *Operand : Operands)
      E->Operands.push_back(expr(Operand).Node);
    return E;
  }

  Expr *named(P::OperandContext *Tree, SourceRange Range) {
    Expr *E = nullptr;
    if (P::ArgumentsContext *Arguments = Tree->arguments())
      E = node(ExprKind::Call, Range, Arguments->expr());
    else if (P::IndexContext *Index = Tree->index())
      E = node(ExprKind::Bit, Range, Index->expr());
    else
      E = node(ExprKind::Name, Range);
    E->Name = Reader.text(Tree->atom);
    return E;
  }

  Expr *atom(P::OperandContext *Tree, SourceRange Range) {
    switch (Tree->atom->getType()) {
    case P::NAME:
      return named(Tree, Range);
    case P::OTHERWISE:
      return node(ExprKind::Otherwise, Range);
    case P::LPAREN:
      return expr(Tree->expr(0)).Node;
    case P::BAR:
      return node(ExprKind::Size, Range, Tree->expr());
    case P::LBRACE:
      if (Tree->DOTS() && Tree->expr().size() != 3)
        Diags.error(Range, "a range names its first two elements and its "
                           "bound, as in {0, 1 .. n}");
      return node(Tree->DOTS() ? ExprKind::Progression : ExprKind::Set, Range,
                  Tree->expr());
    case P::NUMBER:
      return M.create(ExprKind::Number, Range, Reader.number(Tree->atom));
    }
    return M.create(ExprKind::Boolean, Range,
                    Tree->atom->getType() == P::KW_TRUE);
  }

  Partial prefix(P::PrefixContext *Tree) {
    Operator Op = prefixOf(Tree->op);
    SourceRange Range = Reader.range(Tree);
    if (Tree->strong ||
        (Tree->LBRACKET() && Tree->expr(0)->start->getType() == P::NOT))
      refuseStrongOperator(Diags, Tree->op->getType(), Range);
    Expr *E = node(Op.Kind, Range, Tree->expr());
    E->IsBig = !E->Operands.empty() && Op.Kind != ExprKind::Next &&
               Op.Kind != ExprKind::Eventually && Op.Kind != ExprKind::Always;
    return {{E, Range}, Op.Binds, /*IsPrefix=*/true};
  }

  /// Chains of `&&` and of `||` become one node, so that length is not depth.
  Partial infix(Term Left, Operator Op) {
    bool Extends = (Op.Kind == ExprKind::And || Op.Kind == ExprKind::Or) &&
                   Left.Node->Kind == Op.Kind && !Left.Node->IsBig;
    Expr *E = Extends ? Left.Node : node(Op.Kind, Left.Extent);
    if (!Extends)
      E->Operands.push_back(Left.Node);
    return {{E, Left.Extent}, Op.Binds, /*IsPrefix=*/false};
  }

  static Term complete(const Partial &Op, Term Last) {
    Expr *E = Op.Head.Node;
    E->Operands.insert(Op.IsPrefix ? E->Operands.begin() : E->Operands.end(),
                       Last.Node);
    E->Range = {Op.Head.Extent.Begin, Last.Extent.End};
    return {E, E->Range};
  }

  /// Prefixes wait like infixes, since some bind less tightly: `!a == b`.
  Term expr(P::ExprContext *Tree) {
    SmallVector<Partial, 4> Waiting;
    Term Last;
    auto CompleteFrom = [&](unsigned Binds) {
      while (!Waiting.empty() && Waiting.back().Binds >= Binds)
        Last = complete(Waiting.pop_back_val(), Last);
    };
    auto NextInfix = Tree->ops.begin();
    for (P::OperandContext *Operand : Tree->operand()) {
      if (Last.Node) {
        Operator Op = infixOf(*NextInfix++);
        CompleteFrom(Op.Binds + groupsRight(Op.Binds));
        Waiting.push_back(infix(Last, Op));
      }
      for (P::PrefixContext *Prefix : Operand->prefix())
        Waiting.push_back(prefix(Prefix));
      SourceRange Range = {Reader.range(Operand->atom).Begin,
                           Reader.range(Operand->stop).End};
      Last = {atom(Operand, Range), Range};
    }
    CompleteFrom(Loosest);
    return Last;
  }

  Diagnostics &Diags;
  const SyntaxReader &Reader;
  Module &M;
};

} // namespace

bool refusePastOperator(Diagnostics &Diags, Identifier Word,
                        StringRef Letters) {
  if (Word.Text.size() != 1 || !Letters.contains(Word.Text))
    return false;
  Diags.error(Word.Range,
              "the past operator '" + Word.Text + "' is not supported");
  return true;
}

bool parse(Diagnostics &Diags, Module &M) {
  SyntaxReader Reader(Diags, traits());
  Lexer Words(&Reader.characters());
  antlr4::CommonTokenStream Tokens(&Words);
  P Parser(&Tokens);
  auto Refuses = [&](const Token *Word, StringRef Letters) {
    return Word && refusePastOperator(
                       Diags, {Reader.text(Word), Reader.range(Word)}, Letters);
  };
  P::SpecificationContext *Tree = nullptr;
  // What may follow an error depends on the section, so one is all we report.
  auto StartRule = [&] {
    if (!Diags.hasErrors())
      Tree = Parser.specification();
  };
  auto ExplainError = [&] {
    return Refuses(Tokens.LT(1), "ST") || Refuses(Tokens.LT(-1), "YHO") ||
           explainSyntaxError(Diags, Reader, Parser);
  };
  if (Reader.parse(Parser, StartRule, ExplainError))
    TreeBuilder(Diags, Reader, M).build(Tree);
  return !Diags.hasErrors();
}

} // namespace unrealc::tlsf
