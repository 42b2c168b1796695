//===- Sentence.cpp - The formula in one string ---------------------------===//

#include "Bosy/Sentence.h"

#include "Bosy/Grammar.h"
#include "unrealc/Support/Text.h"

namespace unrealc::bosy {

std::vector<const Term *> flatten(Op Junction, const Term &Root) {
  std::vector<const Term *> Found, Pending{&Root};
  while (!Pending.empty()) {
    const Term *Next = Pending.back();
    Pending.pop_back();
    if (Next->is(Junction))
      llvm::append_range(Pending, llvm::reverse(Next->Operands));
    else
      Found.push_back(Next);
  }
  return Found;
}

static Op operatorOf(const antlr4::Token *Token) {
  static constexpr std::pair<size_t, Op> Operators[] = {
      {P::NOT, Op::Not},
      {P::NEXT, Op::Next},
      {P::EVENTUALLY, Op::Eventually},
      {P::ALWAYS, Op::Always},
      {P::BOX, Op::Always},
      {P::UNTIL, Op::Until},
      {P::WEAK_UNTIL, Op::WeakUntil},
      {P::RELEASE, Op::Release},
      {P::AND, Op::And},
      {P::OR, Op::Or},
      {P::IMPLIES, Op::Implies},
      {P::IFF, Op::Iff},
  };
  return *lookupIn(Operators, Token->getType());
}

/// Recurses only at brackets, whose depth the SyntaxReader has checked.
class SentenceReader::Builder {
public:
  Builder(SentenceReader &Owner, const SyntaxReader &Reader, Logic In)
      : Owner(Owner), Diags(Owner.Diags), Reader(Reader), In(In) {}

  Sentence sentence(P::SentenceContext *Tree) {
    Sentence Result;
    for (P::QuantifierContext *Quantifier : Tree->quantifier()) {
      onlyInHyper(Quantifier, "a quantifier");
      for (antlr4::tree::TerminalNode *Name : Quantifier->NAME())
        (Quantifier->FORALL() ? Result.Universal : Result.Existential)
            .push_back(Name->getText());
    }
    Result.Body = term(Tree->formula());
    for (antlr4::tree::TerminalNode *Stray : Tree->RPAREN())
      Diags.warning(Reader.range(Stray->getSymbol()),
                    "this ')' closes nothing, and is ignored");
    return Result;
  }

private:
  void onlyInHyper(antlr4::ParserRuleContext *Tree, StringRef What) {
    if (In == Ltl)
      Diags.error(Reader.range(Tree), What + " may stand only under 'hyper'");
  }

  Term *make(Op Kind, ArrayRef<const Term *> Operands, SourceRange Range,
             unsigned Offset = 0) {
    Term &Made = Owner.Terms.emplace_back();
    SmallVector<Formula, 2> Meanings;
    for (const Term *Operand : Operands)
      Meanings.push_back(Operand->Meaning);
    Made.Meaning = Owner.Formulas.make(Range, Kind, Meanings, Offset);
    Made.Range = Range;
    Made.Operands.assign(Operands.begin(), Operands.end());
    return &Made;
  }

  template <typename Rule>
  const Term *chain(ArrayRef<antlr4::Token *> Operators,
                    const std::vector<Rule *> &Rules) {
    SmallVector<const Term *, 2> Operands{term(Rules[0])};
    for (size_t I = 0; I != Operators.size(); ++I) {
      Op Kind = operatorOf(Operators[I]);
      Operands.push_back(term(Rules[I + 1]));
      // A chain of && or || is one node, however long.
      if ((Kind != Op::And && Kind != Op::Or) || I + 1 == Operators.size())
        Operands = {make(
            Kind, Operands,
            {Reader.range(Rules[0]).Begin, Reader.range(Rules[I + 1]).End})};
    }
    return Operands[0];
  }

  const Term *term(P::FormulaContext *Tree) {
    return chain(Tree->ops, Tree->implication());
  }
  const Term *term(P::ImplicationContext *Tree) {
    return chain(Tree->ops, Tree->disjunction());
  }
  const Term *term(P::DisjunctionContext *Tree) {
    return chain(Tree->ops, Tree->conjunction());
  }
  const Term *term(P::ConjunctionContext *Tree) {
    return chain(Tree->ops, Tree->temporal());
  }
  const Term *term(P::TemporalContext *Tree) {
    return chain(Tree->ops, Tree->unary());
  }

  const Term *term(P::UnaryContext *Tree) {
    const Term *Result = term(Tree->atom());
    for (const antlr4::Token *Prefix : llvm::reverse(Tree->ops)) {
      Op Kind = operatorOf(Prefix);
      unsigned Offset = Kind == Op::Next;
      // X X f  =>  X[2] f
      if (Kind == Op::Next && Result->is(Op::Next)) {
        Offset += Result->Meaning.offset();
        Result = Result->Operands[0];
      }
      Result =
          make(Kind, Result,
               {Reader.range(Prefix).Begin, Reader.range(Tree).End}, Offset);
    }
    return Result;
  }

  const Term *term(P::AtomContext *Tree) {
    if (Tree->formula())
      return term(Tree->formula());
    Term &Leaf = Owner.Terms.emplace_back();
    Leaf.Range = Reader.range(Tree);
    Leaf.Meaning =
        Tree->NAME() ? signal(Tree->start) : Owner.Ctx.constant(Tree->TRUE());
    if (P::TraceContext *Trace = Tree->trace()) {
      onlyInHyper(Trace, "a trace variable");
      Leaf.Trace = Trace->NAME()->getText();
    }
    return &Leaf;
  }

  Formula signal(const antlr4::Token *Token) {
    std::string Name = Token->getText();
    if (auto Found = Owner.Signals.find(Name); Found != Owner.Signals.end())
      return Owner.Ctx.var(Found->second);
    if (!Diags.isSaturated())
      Diags.error(Reader.range(Token),
                  "'" + Name + "' is neither an input nor an output" +
                      didYouMean(Name, Owner.Names));
    return Owner.Ctx.constant(false);
  }

  SentenceReader &Owner;
  Diagnostics &Diags;
  const SyntaxReader &Reader;
  Logic In;
};

SentenceReader::SentenceReader(Diagnostics &Diags, Budget &Work,
                               const Architecture &Arch)
    : Diags(Diags), Ctx(*Arch.Ctx), Formulas(Ctx, Work),
      Names(namesIn(Arch.Signals)) {
  for (SignalId Id = 0; Id != Names.size(); ++Id)
    Signals[Names[Id]] = Id;
}

std::optional<Sentence> SentenceReader::read(const String &Source, Logic In) {
  SyntaxReader Reader(Diags, traits(), Source.Text, Source.Offsets);
  Parsing Run(Reader);
  P::SentenceContext *Tree = nullptr;
  if (!Reader.parse(Run.Parser, [&] { Tree = Run.Parser.sentence(); }))
    return std::nullopt;
  Sentence Result = Builder(*this, Reader, In).sentence(Tree);
  if (Diags.hasErrors())
    return std::nullopt;
  return Result;
}

} // namespace unrealc::bosy
