//===- Parser.cpp - From .cle text to a syntax tree -----------------------===//

#include "Cle/Parser.h"

#include "Cle/Grammar.h"
#include "unrealc/Support/Text.h"

#include <CleLexer.h>

namespace unrealc::cle {
namespace {

/// What a statement begins with, after its `for`s.
antlr4::ParserRuleContext *headOf(P::StatementContext *Tree) {
  return static_cast<antlr4::ParserRuleContext *>(Tree->children.back());
}

/// Where statements stand.
enum Place : uint8_t { AtTop = 1, InProcess = 2, InScenario = 4 };

struct StatementRule {
  Statement::Kind Is;
  unsigned Places;
};

StatementRule ruleOf(size_t Keyword) {
  using Kind = Statement::Kind;
  switch (Keyword) {
  case P::EXISTS:
    return {Kind::Exists, AtTop};
  case P::PROCESS:
    return {Kind::Process, AtTop};
  case P::READS:
    return {Kind::Reads, InProcess};
  case P::WRITES:
    return {Kind::Writes, InProcess};
  case P::BROADCASTS:
    return {Kind::Broadcasts, InProcess};
  case P::SCENARIO:
    return {Kind::Scenario, AtTop};
  case P::ASSUME:
    return {Kind::Assume, AtTop | InScenario};
  case P::GUARANTEE:
    return {Kind::Guarantee, AtTop | InScenario};
  case P::FAULT:
    return {Kind::Fault, InScenario};
  case P::TOLERANCE:
    return {Kind::Tolerance, InScenario};
  default:
    return {Kind::Input, AtTop};
  }
}

StringRef describePlaces(unsigned Places) {
  return Places == InProcess    ? "in a process"
         : Places == InScenario ? "in a scenario"
         : Places == AtTop      ? "at the top level"
                                : "at the top level or in a scenario";
}

Tolerance toleranceOf(P::LevelContext *Tree) {
  return Tree->MASKING()      ? Tolerance::Masking
         : Tree->FAILSAFE()   ? Tolerance::Failsafe
         : Tree->NONMASKING() ? Tolerance::Nonmasking
                              : Tolerance::None;
}

/// Copies ANTLR's tree. It recurses only at brackets, which are limited.
class TreeBuilder {
public:
  TreeBuilder(Diagnostics &Diags, const SyntaxReader &Reader, Module &M)
      : Diags(Diags), Reader(Reader), M(M) {}

  void build(P::SpecificationContext *Tree) {
    M.Statements = statements(Tree->statement(), AtTop);
    if (Tree->expr()) {
      FormulaForm = FormulaForm.value_or(Reader.range(Tree->expr()));
      M.Conclusion = expr(Tree->expr());
    }
    if (FormulaForm && SystemForm)
      return reportMixedForms();
    if (M.Conclusion || SystemForm)
      return;
    uint32_t End = Tree->statement(0)
                       ? Reader.range(Tree->statement().back()).End
                       : Reader.range(Tree->start).End;
    Diags.error({End, End}, "expected a formula, found the end of the file");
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

  void reportMixedForms() {
    bool SystemFirst = SystemForm->Begin < FormulaForm->Begin;
    Diags.error(SystemFirst ? *FormulaForm : *SystemForm,
                Twine("cannot mix the two forms: this belongs to the ") +
                    (SystemFirst ? "formula form; use 'process' and 'guarantee'"
                                 : "system form"));
    Diags.note(SystemFirst ? *SystemForm : *FormulaForm,
               Twine("this puts the file in ") +
                   (SystemFirst ? "system" : "formula") + " form");
  }

  std::vector<Statement> statements(ArrayRef<P::StatementContext *> Trees,
                                    Place Here) {
    std::vector<Statement> Result;
    for (P::StatementContext *Tree : Trees) {
      antlr4::Token *Keyword = headOf(Tree)->start;
      StatementRule Rule = ruleOf(Keyword->getType());
      if ((Rule.Places & Here) == 0)
        Diags.error(Reader.range(Keyword), "'" + Reader.text(Keyword) +
                                               "' belongs " +
                                               describePlaces(Rule.Places));
      else if (Tree->parameter() || Tree->macro())
        definition(Tree);
      else
        Result.push_back(statement(Tree, Rule.Is));
    }
    return Result;
  }

  Statement statement(P::StatementContext *Tree, Statement::Kind Is) {
    using Kind = Statement::Kind;
    if (auto &Form = Is == Kind::Exists ? FormulaForm : SystemForm;
        !Form && Is != Kind::Input)
      Form = Reader.range(headOf(Tree)->start);
    Statement S;
    S.Is = Is;
    S.Range = Reader.range(headOf(Tree));
    S.Loop = binder(Tree->binder());
    if (auto *Signals = Tree->signals()) {
      (Is == Kind::Input || Is == Kind::Reads ? S.Reads : S.Writes) =
          list(Signals->list());
    } else if (auto *Strategy = Tree->strategy()) {
      S.Reads = list(Strategy->scope);
      S.Writes = list(Strategy->outputs);
    } else if (auto *Block = Tree->block()) {
      S.Label = label(Block->label());
      S.Body = statements(Block->body()->statement(),
                          Is == Kind::Process ? InProcess : InScenario);
    } else if (auto *Required = Tree->requirement()) {
      S.Condition = expr(Required->expr());
    } else if (auto *Tolerated = Tree->tolerance()) {
      S.Keeps = toleranceOf(Tolerated->level());
    } else {
      fault(Tree->fault(), S);
    }
    return S;
  }

  void fault(P::FaultContext *Tree, Statement &S) {
    S.Type = findFaultType(Reader.text(Tree->faultType()->start));
    S.Targets = list(Tree->list());
    if (Tree->duration() && !Tree->duration()->PERMANENT())
      passingDuration(Tree->duration(), S);
    S.Observable = Tree->NAME() != nullptr;
    if (!S.Observable)
      return;
    if (Identifier Word = identifier(Tree->NAME()); Word.Text != "observable")
      Diags.error(Word.Range,
                  "expected a duration, 'observable' or ';', found '" +
                      Word.Text + "'" +
                      didYouMean(Word.Text, {"permanent", "intermittent",
                                             "transient", "observable"}));
  }

  void passingDuration(P::DurationContext *Tree, Statement &S) {
    if (S.Type->OnlyPermanent)
      Diags.error(Reader.range(Tree), "a '" + S.Type->Word +
                                          "' fault can only be permanent" +
                                          S.Type->Hint);
    S.Steps = Tree->steps() ? expr(Tree->steps()->expr()) : nullptr;
    S.Lasts = findDuration(Reader.text(Tree->start), S.Steps != nullptr);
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

  Expr *label(P::LabelContext *Tree) {
    return name(Tree->start, Tree, Tree->subscript());
  }

  Expr *faulty(P::OperandContext *Tree) {
    Expr *E = M.create(ExprKind::Faulty, {Reader.range(Tree->atom).Begin,
                                          Reader.range(Tree).End});
    E->Operands.push_back(label(Tree->label()));
    SystemForm = SystemForm.value_or(E->Range);
    return E;
  }

  Expr *atom(P::OperandContext *Tree) {
    size_t Type = Tree->atom->getType();
    if (Type == P::LPAREN)
      return expr(Tree->expr());
    if (Type == P::FAULTY)
      return faulty(Tree);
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
  /// The first construct of each form.
  std::optional<SourceRange> FormulaForm, SystemForm;
};

} // namespace

bool parse(Diagnostics &Diags, Module &M) {
  SyntaxReader Reader(Diags, traits());
  grammar::CleLexer Lexer(&Reader.characters());
  antlr4::CommonTokenStream Tokens(&Lexer);
  P Parser(&Tokens);
  P::SpecificationContext *Tree = nullptr;
  auto StartRule = [&] {
    if (Diags.hasErrors())
      Parser.remainder();
    else
      Tree = Parser.specification();
  };
  if (Reader.parse(Parser, StartRule))
    TreeBuilder(Diags, Reader, M).build(Tree);
  return !Diags.hasErrors();
}

} // namespace unrealc::cle
