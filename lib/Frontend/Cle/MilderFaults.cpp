//===- MilderFaults.cpp - Edits that ask for less tolerance ---------------===//

#include "Cle/Edits.h"

namespace unrealc::cle {

/// Where \p Word first stands in \p Within, outside comments.
static SourceRange placeOf(const SourceFile &File, SourceRange Within,
                           StringRef Word) {
  StringRef Rest = File.text(Within);
  while (!Rest.empty() && !Rest.startswith(Word))
    Rest = Rest.startswith("//")   ? Rest.split('\n').second
           : Rest.startswith("/*") ? Rest.drop_front(2).split("*/").second
                                   : Rest.drop_front();
  if (Rest.empty())
    return {};
  size_t Found = Within.End - Within.Begin - Rest.size();
  return {static_cast<uint32_t>(Within.Begin + Found),
          static_cast<uint32_t>(Within.Begin + Found + Word.size())};
}

/// Silence is milder than anything else, and most so if it starts for all at
/// once.
static void proposeTypes(const SourceFile &File, const Statement &S,
                         std::vector<Change> &Into) {
  bool Lasts = S.Lasts == &permanent() && !S.PerStep;
  for (const FaultType &Other : faultTypes())
    if (Other.Does.From == Effect::Silence && Other.OnlyPermanent == Lasts &&
        (S.Type->Does.From != Effect::Silence ||
         (S.Type->Gradual && !Other.Gradual)))
      Into.push_back(
          onLine(File, Change::Soften, Other.Word,
                 {placeOf(File, S.Range, S.Type->Word), Other.Word.str()}));
}

static void proposeDurations(const SourceFile &File, const Statement &S,
                             std::vector<Change> &Into) {
  if (S.Type->OnlyPermanent || S.PerStep)
    return;
  SourceRange Tail{S.Targets.back().Range.End, S.Range.End},
      Word = placeOf(File, Tail, S.Lasts->Word);
  SourceRange Last = placeOf(File, Tail, S.Observable ? "observable" : ";");
  for (const Duration &Other : durations()) {
    if (Other.What <= S.Lasts->What)
      continue;
    std::string Text =
        Other.Word.str() + (Other.HasBound && !S.Steps ? "(1)" : "");
    Into.push_back(onLine(
        File, Change::Soften, Text,
        Word.isValid()
            ? Edit{Word, Text}
            : Edit{at(Last.Begin), S.Observable ? Text + " " : " " + Text}));
  }
}

static void proposeTolerances(const SourceFile &File, const Statement &S,
                              std::vector<Change> &Into) {
  const Statement *Stated = nullptr;
  forEachLeaf<Statement>(S.Body, [&](const Statement &Inner) {
    Stated = Inner.Is == Statement::Kind::Tolerance ? &Inner : Stated;
  });
  if (Stated && Stated->Keeps != Tolerance::Masking)
    return;
  for (std::string Text : {"tolerance nonmasking", "tolerance failsafe"})
    Into.push_back(onLine(File, Change::Soften, Text,
                          Stated ? Edit{Stated->Range, Text + ";"}
                                 : Edit{at(S.Range.End - 1), Text + "; "}));
}

void proposeMilder(const SourceFile &File, const Statement &S,
                   std::vector<Change> &Into) {
  if (S.Is == Statement::Kind::Scenario)
    return proposeTolerances(File, S, Into);
  // A bound that is a parameter moves with that.
  for (const Expr *Bound : {S.AtMost, S.Steps})
    if (Bound && Bound->Kind == ExprKind::Number && Bound->Value > 1) {
      std::string Less = std::to_string(Bound->Value - 1);
      Into.push_back(
          onLine(File, Change::Resize,
                 (Bound == S.AtMost ? "at most " : "a duration of ") + Less,
                 {Bound->Range, Less}));
    }
  proposeTypes(File, S, Into);
  proposeDurations(File, S, Into);
}

} // namespace unrealc::cle
