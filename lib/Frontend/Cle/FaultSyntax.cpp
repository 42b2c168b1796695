//===- FaultSyntax.cpp - The words of a fault statement -------------------===//

#include "Cle/FaultSyntax.h"

#include "unrealc/Support/Text.h"

namespace unrealc::cle {

namespace {

constexpr llvm::StringLiteral ObservableWord = "observable";

template <typename Row> std::vector<std::string> wordsOf(ArrayRef<Row> Table) {
  std::vector<std::string> Words;
  for (const Row &R : Table)
    if (!R.Word.empty())
      Words.push_back(R.Word.str());
  return Words;
}

class FaultBuilder {
public:
  FaultBuilder(Diagnostics &Diags, const SyntaxReader &Reader,
               ExprBuilder &Exprs, Statement &S)
      : Diags(Diags), Reader(Reader), Exprs(Exprs), S(S) {}

  void build(P::FaultContext *Tree) {
    StringRef Word = Reader.text(Tree->faultType()->start);
    S.Type = findFaultType(Word);
    if (!S.Type)
      return Diags.error(Reader.range(Tree->faultType()),
                         "expected " + faultTypeWords() + ", found '" + Word +
                             "'" + didYouMean(Word, wordsOf(faultTypes())));
    if (auto *Limit = Tree->budget())
      budget(Limit);
    for (P::QualifierContext *Qualifier : Tree->qualifier())
      if (!qualifier(Qualifier))
        return;
  }

private:
  bool fail(antlr4::ParserRuleContext *Tree, const Twine &Message) {
    Diags.error(Reader.range(Tree), Message);
    return false;
  }

  void budget(P::BudgetContext *Tree) {
    S.AtMost = Exprs.expr(Tree->expr());
    S.PerStep = Tree->PER() != nullptr;
    if (!S.PerStep)
      return;
    S.Lasts = &perStep();
    if (S.Type->OnlyPermanent)
      fail(Tree, "a '" + S.Type->Word +
                     "' fault can only be permanent, so its budget cannot be "
                     "per step" +
                     S.Type->Hint);
  }

  bool qualifier(P::QualifierContext *Tree) {
    StringRef Word = Reader.text(Tree->start);
    bool IsDuration = findDuration(Word, false) || findDuration(Word, true);
    if (S.Observable)
      return fail(
          Tree,
          "expected ';', found '" + Word + "'" +
              (IsDuration ? "; a duration comes before 'observable'" : ""));
    if (Word == ObservableWord) {
      S.Observable = true;
      return !Tree->steps() ||
             fail(Tree->steps(), "'observable' takes no number of steps");
    }
    bool MayBeDuration = !std::exchange(HasDuration, true);
    if (IsDuration && MayBeDuration)
      return duration(Word, Tree);
    std::vector<std::string> Known;
    if (MayBeDuration)
      Known = wordsOf(durations());
    Known.push_back(ObservableWord.str());
    return fail(Tree, Twine("expected ") +
                          (MayBeDuration ? "a duration, " : "") +
                          "'observable' or ';', found '" + Word + "'" +
                          didYouMean(Word, Known));
  }

  bool duration(StringRef Word, P::QualifierContext *Tree) {
    if (S.PerStep)
      return fail(Tree,
                  "a budget per step has no memory, and takes no duration");
    S.Steps = Tree->steps() ? Exprs.expr(Tree->steps()->expr()) : nullptr;
    S.Lasts = findDuration(Word, S.Steps != nullptr);
    if (!S.Lasts && S.Steps)
      return fail(Tree->steps(), "'" + Word + "' takes no number of steps");
    if (!S.Lasts)
      return fail(Tree, "'" + Word + "' needs a number of steps, as in '" +
                            Word + "(2)'");
    return !S.Type->OnlyPermanent || S.Lasts == &permanent() ||
           fail(Tree, "a '" + S.Type->Word + "' fault can only be permanent" +
                          S.Type->Hint);
  }

  Diagnostics &Diags;
  const SyntaxReader &Reader;
  ExprBuilder &Exprs;
  Statement &S;
  bool HasDuration = false;
};

} // namespace

void buildFault(Diagnostics &Diags, const SyntaxReader &Reader,
                ExprBuilder &Exprs, P::FaultContext *Tree, Statement &S) {
  FaultBuilder(Diags, Reader, Exprs, S).build(Tree);
}

} // namespace unrealc::cle
