//===- Parser.cpp - From .cle text to a syntax tree -----------------------===//

#include "Cle/Parser.h"

#include "Cle/FaultSyntax.h"
#include "Cle/Keywords.h"
#include "Cle/Sequence.h"

#include <CleLexer.h>

namespace unrealc::cle {
namespace {

/// What a statement begins with, after its `for`s and `if`s.
antlr4::ParserRuleContext *headOf(P::StatementContext *Tree) {
  return static_cast<antlr4::ParserRuleContext *>(Tree->children.back());
}

/// Where statements stand.
enum Place : uint8_t {
  AtTop = 1,
  InProcess = 2,
  InScenario = 4,
  InImplement = 8,
  InBehaviourFile = 16
};

struct StatementRule {
  Statement::Kind Is;
  unsigned Places;
};

StatementRule ruleOf(size_t Keyword, Place Here) {
  using Kind = Statement::Kind;
  static constexpr std::pair<size_t, StatementRule> Rules[] = {
      {P::EXISTS, {Kind::Exists, AtTop}},
      {P::PROCESS, {Kind::Process, AtTop}},
      {P::READS, {Kind::Reads, InProcess}},
      {P::WRITES, {Kind::Writes, InProcess | InImplement}},
      {P::BROADCASTS, {Kind::Broadcasts, InProcess}},
      {P::SCENARIO, {Kind::Scenario, AtTop}},
      {P::ASSUME, {Kind::Assume, AtTop | InScenario}},
      {P::GUARANTEE, {Kind::Guarantee, AtTop | InScenario}},
      {P::FAULT, {Kind::Fault, InScenario}},
      {P::TOLERANCE, {Kind::Tolerance, InScenario}},
      {P::SYMMETRIC, {Kind::Symmetric, AtTop}},
      {P::IMPLEMENT, {Kind::Implement, AtTop | InBehaviourFile}},
      {P::VAR, {Kind::Var, InImplement}},
      {P::LET, {Kind::Let, InImplement}},
      {P::INIT, {Kind::Init, InImplement}},
      {P::NEXT_VALUE, {Kind::Next, InImplement}},
      {P::NOW, {Kind::Now, InImplement}},
  };
  if (Keyword == P::WRITES && Here == InImplement)
    return {Kind::MessageTypes, InImplement};
  return lookupIn(Rules, Keyword).value_or(StatementRule{Kind::Input, AtTop});
}

StringRef describePlaces(unsigned Places, Place Here) {
  if (Places == InImplement ||
      (Here == InBehaviourFile && (Places & InImplement) != 0))
    return "in an 'implement'";
  if (Here == InBehaviourFile)
    return "in the specification; this file may hold only 'implement' "
           "statements";
  return (Places & InProcess) != 0    ? "in a process"
         : Places == InScenario       ? "in a scenario"
         : (Places & InScenario) == 0 ? "at the top level"
                                      : "at the top level or in a scenario";
}

Tolerance toleranceOf(P::LevelContext *Tree) {
  return Tree->MASKING()      ? Tolerance::Masking
         : Tree->FAILSAFE()   ? Tolerance::Failsafe
         : Tree->NONMASKING() ? Tolerance::Nonmasking
                              : Tolerance::None;
}

/// What a list holds.
enum class Listing : uint8_t { Declarations, Reads, Scope, Targets, Processes };

StringRef whyNoType(Listing What) {
  return What == Listing::Reads ? "a 'reads' takes no type; give it where the "
                                  "signal is written, or declared as an 'input'"
         : What == Listing::Scope ? "a scope takes no type; declare the name "
                                    "first, as in 'input c: 0..3;'"
                                  : "a type belongs in 'input', 'writes', "
                                    "'broadcasts' or the outputs of 'exists'";
}

/// Copies the statements of ANTLR's tree. It recurses only at brackets, which
/// are limited.
class TreeBuilder {
public:
  TreeBuilder(Diagnostics &Diags, const SyntaxReader &Reader, Module &M)
      : Diags(Diags), Reader(Reader), M(M), Exprs(Diags, Reader, M) {}

  void build(P::SpecificationContext *Tree) {
    M.Statements = statements(Tree->statement(), AtTop, 0);
    if (Tree->expr()) {
      FormulaForm = FormulaForm.value_or(Reader.range(Tree->expr()));
      M.Conclusion = Exprs.expr(Tree->expr());
    }
    if (auto Faulty = Exprs.firstFaulty();
        Faulty && (!SystemForm || Faulty->Begin < SystemForm->Begin))
      SystemForm = Faulty;
    if (FormulaForm && SystemForm)
      return reportMixedForms();
    if (M.Conclusion || SystemForm)
      return;
    uint32_t End = Tree->statement(0)
                       ? Reader.range(Tree->statement().back()).End
                       : Reader.range(Tree->start).End;
    Diags.error({End, End}, "expected a formula, found the end of the file");
  }

  void buildBehaviours(P::SpecificationContext *Tree) {
    for (Statement &S : statements(Tree->statement(), InBehaviourFile, 0))
      M.Statements.push_back(std::move(S));
    if (Tree->expr())
      Diags.error(Reader.range(Tree->expr()),
                  "a formula belongs " +
                      describePlaces(AtTop, InBehaviourFile));
  }

private:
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

  /// \p Depth groups lie around \p Trees.
  std::vector<Statement> statements(ArrayRef<P::StatementContext *> Trees,
                                    Place Here, unsigned Depth) {
    Sequence<Statement> Result(Diags, Reader, Exprs, Depth);
    for (P::StatementContext *Tree : Trees) {
      antlr4::Token *Keyword = headOf(Tree)->start;
      bool IsDefinition =
          Tree->parameter() || Tree->macro() || Tree->enumeration();
      if (IsDefinition && Here == AtTop)
        definition(Tree, Depth != 0);
      if (IsDefinition && Here == AtTop && Tree->start == Keyword) {
        Result.interrupt();
        continue;
      }
      Statement *S =
          Result.add(Tree->ELSE() ? Tree->start : nullptr, Tree->control());
      if (!S)
        break;
      S->Range = Reader.range(headOf(Tree));
      StatementRule Rule = ruleOf(Keyword->getType(), Here);
      if (auto *Block = Tree->body()) {
        S->IsGroup = true;
        if (Result.descend(Reader.range(Keyword)))
          S->Then = statements(Block->statement(), Here, Result.depth());
      } else if ((Rule.Places & Here) == 0) {
        Diags.error(Reader.range(Keyword),
                    "'" + Reader.text(Keyword) + "' belongs " +
                        describePlaces(Rule.Places, Here));
      } else if (!IsDefinition) {
        S->Is = Rule.Is;
        if (Here == InImplement || S->Is == Statement::Kind::Implement)
          behaviour(Tree, *S, Result.depth());
        else
          statement(Tree, *S, Result.depth());
      }
    }
    return Result.take();
  }

  void statement(P::StatementContext *Tree, Statement &S, unsigned Depth) {
    using Kind = Statement::Kind;
    Kind Is = S.Is;
    if (auto &Form = Is == Kind::Exists ? FormulaForm : SystemForm;
        !Form && Is != Kind::Input && Is != Kind::Symmetric)
      Form = Reader.range(headOf(Tree)->start);
    if (auto *Signals = Tree->signals()) {
      (Is == Kind::Input || Is == Kind::Reads ? S.Reads : S.Writes) =
          list(Signals->list(),
               Is == Kind::Reads ? Listing::Reads : Listing::Declarations);
      S.Fixed = Signals->FIXED() != nullptr;
      S.HasTypes = llvm::any_of(Signals->list()->item(),
                                [](P::ItemContext *I) { return I->COLON(); });
    } else if (auto *Strategy = Tree->strategy()) {
      S.Reads = list(Strategy->scope, Listing::Scope);
      S.Writes = list(Strategy->outputs, Listing::Declarations);
    } else if (auto *Same = Tree->symmetry()) {
      S.Targets = list(Same->list(), Listing::Processes);
    } else if (auto *Block = Tree->block()) {
      S.Label = Exprs.label(Block->label());
      S.Body = statements(Block->body()->statement(),
                          Is == Kind::Process ? InProcess : InScenario, Depth);
    } else if (auto *Required = Tree->requirement()) {
      S.Condition = Exprs.expr(Required->expr());
    } else if (auto *Tolerated = Tree->tolerance()) {
      S.Keeps = toleranceOf(Tolerated->level());
    } else {
      S.Targets = list(Tree->fault()->list(), Listing::Targets);
      buildFault(Diags, Reader, Exprs, Tree->fault(), S);
    }
  }

  void behaviour(P::StatementContext *Tree, Statement &S, unsigned Depth) {
    if (auto *Block = Tree->block()) {
      S.Label = Exprs.label(Block->label());
      S.Body = statements(Block->body()->statement(), InImplement, Depth);
    } else if (auto *Assigned = Tree->assignment()) {
      S.Label = Exprs.label(Assigned->label());
      S.Value = Exprs.expr(Assigned->expr());
    } else {
      S.Targets = list(Tree->signals()->list(), Listing::Declarations);
    }
  }

  void enumeration(P::StatementContext *Tree, bool InBlock) {
    P::EnumerationContext *Type = Tree->enumeration();
    if (InBlock || Tree->start != Type->start)
      Diags.error(
          Reader.range(Type->start),
          "a 'type' cannot stand under a 'for' or an 'if', or in a block");
    EnumerationDecl &Decl = M.Enumerations.emplace_back();
    Decl.Name = Exprs.identifier(Type->NAME());
    for (P::EnumeratorContext *Value : Type->enumerator())
      Decl.Enumerators.push_back(Exprs.identifier(Value->NAME()));
  }

  void definition(P::StatementContext *Tree, bool InBlock) {
    if (Tree->enumeration())
      return enumeration(Tree, InBlock);
    if (Tree->start->getType() == P::FOR)
      Diags.error(Reader.range(Tree->start),
                  "'for' cannot repeat a 'param' or a 'define'");
    else if (InBlock || Tree->start != headOf(Tree)->start)
      Diags.error(
          Reader.range(headOf(Tree)->start),
          "a 'param' or a 'define' cannot stand under an 'if' or in a block");
    if (auto *Parameter = Tree->parameter())
      return M.Parameters.push_back(
          {Exprs.identifier(Parameter->NAME()), Exprs.expr(Parameter->expr())});
    MacroDecl &Macro = M.Macros.emplace_back();
    Macro.Name = Exprs.identifier(Tree->macro()->NAME());
    for (P::FormalContext *Formal : Tree->macro()->formal())
      Macro.Formals.push_back(Exprs.identifier(Formal->NAME()));
    Macro.Body = Exprs.expr(Tree->macro()->expr());
  }

  std::vector<Item> list(P::ListContext *Tree, Listing What) {
    if (!Tree)
      return {};
    Sequence<Item> Result(Diags, Reader, Exprs, 0);
    size_t Done = 0;
    for (P::ItemContext *Next : Tree->item()) {
      Item *I = Result.addListed(Tree->separators, Done++, Next->control());
      if (!I)
        break;
      I->Signal = Exprs.target(Next->target());
      I->Range = I->Signal->Range;
      if (I->Signal->Kind == ExprKind::Pair && What != Listing::Targets)
        Diags.error(I->Range,
                    Twine("expected a ") +
                        (What == Listing::Processes ? "process" : "signal") +
                        "; a pair can only be the target of a fault");
      if (auto *Type = Next->valueType(); Type && What == Listing::Declarations)
        I->Signal->Type = Exprs.interval(Type->low, Type->high);
      else if (Type)
        Diags.error(Reader.range(Type), whyNoType(What));
    }
    return Result.take();
  }

  Diagnostics &Diags;
  const SyntaxReader &Reader;
  Module &M;
  ExprBuilder Exprs;
  /// The first construct of each form.
  std::optional<SourceRange> FormulaForm, SystemForm;
};

} // namespace

static bool parseFile(Diagnostics &Diags, uint32_t Base, Module &M,
                      void (TreeBuilder::*Build)(P::SpecificationContext *)) {
  SyntaxReader Reader(Diags, traits(), Base);
  grammar::CleLexer Lexer(&Reader.characters());
  antlr4::CommonTokenStream Tokens(&Lexer);
  P Parser(&Tokens);
  P::SpecificationContext *Tree = nullptr;
  auto StartRule = [&] {
    if (Diags.hasErrors()) {
      Parser.remainder();
      return;
    }
    tagKeywords(Tokens, Reader, M);
    Tree = Parser.specification();
  };
  if (Reader.parse(Parser, StartRule))
    (TreeBuilder(Diags, Reader, M).*Build)(Tree);
  return !Diags.hasErrors();
}

bool parse(Diagnostics &Diags, Module &M) {
  return parseFile(Diags, 0, M, &TreeBuilder::build);
}

bool parseBehaviours(Diagnostics &Diags, uint32_t Base, Module &M) {
  return parseFile(Diags, Base, M, &TreeBuilder::buildBehaviours);
}

bool isPlainName(StringRef Text) {
  antlr4::ANTLRInputStream Characters(Text.str());
  grammar::CleLexer Lexer(&Characters);
  std::unique_ptr<antlr4::Token> First = Lexer.nextToken();
  return First->getType() == P::NAME && First->getText() == Text;
}

} // namespace unrealc::cle
