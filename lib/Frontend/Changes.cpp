//===- Changes.cpp - Small changes to a specification ---------------------===//

#include "unrealc/Frontend/Changes.h"

#include "Cle/Edits.h"

#include <set>

namespace unrealc {

std::string placeInWords(const SourceFile &File, uint32_t Offset) {
  return std::to_string(File.line(Offset)) + ":" +
         std::to_string(File.column(Offset));
}

static Change setting(const std::string &Name, int64_t Value) {
  return {
      Change::Resize, Name + "=" + std::to_string(Value), {{Name, Value}}, {}};
}

static void proposeDrops(const Architecture &Arch, std::vector<Change> &Into) {
  std::set<std::pair<uint32_t, uint32_t>> Places;
  for (const Scenario &S : Arch.Scenarios)
    for (const Requirement &R : S.Guarantees)
      if (R.Range.End <= Arch.Source->text().size())
        Places.emplace(R.Range.Begin, R.Range.End);
  for (auto [Begin, End] : Places)
    Into.push_back(
        {Change::Drop,
         "true for the formula at " + placeInWords(*Arch.Source, Begin),
         {},
         {{{Begin, End}, "true"}}});
}

std::vector<Change> proposeChanges(const Architecture &Arch,
                                   const FrontendOptions &Options) {
  std::vector<Change> All;
  for (const auto &[Name, Value] : Arch.Parameters) {
    if (Value < INT32_MAX)
      All.push_back(setting(Name, Value + 1));
    if (Value != 0 && Value > INT32_MIN)
      All.push_back(setting(Name, Value - 1));
  }
  if (formatOf(*Arch.Source, Options).Name == "cle")
    cle::proposeEdits(Arch, All);
  proposeDrops(Arch, All);
  llvm::stable_sort(
      All, [](const Change &A, const Change &B) { return A.What < B.What; });
  return All;
}

std::optional<Change> combine(const Architecture &Arch, const Change &A,
                              const Change &B) {
  if (!A.Sets.empty() && !B.Sets.empty() && A.Sets[0].Name == B.Sets[0].Name) {
    const auto &[Name, Value] = A.Sets[0];
    for (const Parameter &Now : Arch.Parameters)
      if (Now.Name == Name && Value == B.Sets[0].Value &&
          (Value != 0 || Now.Value < 0))
        return setting(Name, 2 * Value - Now.Value);
    return std::nullopt;
  }
  for (const Edit &X : A.Edits)
    for (const Edit &Y : B.Edits)
      if (&A == &B ||
          (X.Range.Begin < Y.Range.End && Y.Range.Begin < X.Range.End))
        return std::nullopt;
  Change Both = A;
  Both.What = std::max(A.What, B.What);
  Both.Words += " with " + B.Words;
  llvm::append_range(Both.Sets, B.Sets);
  llvm::append_range(Both.Edits, B.Edits);
  return Both;
}

std::string edited(const SourceFile &File, SourceRange Within,
                   ArrayRef<Edit> Edits) {
  std::vector<Edit> Sorted = Edits;
  llvm::stable_sort(Sorted, [](const Edit &A, const Edit &B) {
    return std::pair(A.Range.Begin, A.Range.End) <
           std::pair(B.Range.Begin, B.Range.End);
  });
  std::string Text;
  for (const Edit &E : Sorted) {
    if (E.Range.Begin < Within.Begin || E.Range.End > Within.End)
      continue;
    Text += File.text({Within.Begin, E.Range.Begin}).str() + E.Text;
    Within.Begin = E.Range.End;
  }
  return Text + File.text(Within).str();
}

} // namespace unrealc
