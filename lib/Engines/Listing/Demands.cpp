//===- Demands.cpp - What many runs ask of a system, as clauses -----------===//

#include "Demands.h"
#include "unrealc/IR/Walk.h"
#include <llvm/ADT/BitVector.h>

namespace unrealc::search {

constexpr Term OpenTerm = 2;

Demands::Demands(const PrefixViolations &Target, Effort &Work)
    : Target(Target), Work(Work) {
  for (auto [Id, Step] : Target.atoms())
    for (SignalId Bit : Target.Links.Arch.bitsOf(Id))
      if (AtomIndex.try_emplace({Bit, Step}, Atoms.size()).second)
        Atoms.push_back({Bit, Step});
}

/// By values of \p Vars, the first least significant: whether \p Root holds.
static llvm::BitVector truthTable(Formula Root, ArrayRef<unsigned> Vars) {
  size_t Rows = size_t{1} << Vars.size();
  return TableGates(Rows).evaluate(Root, [&](unsigned Var) {
    llvm::BitVector High(Rows);
    for (size_t Row = 0, Place = llvm::find(Vars, Var) - Vars.begin();
         Row < Rows; ++Row)
      High[Row] = (Row >> Place) & 1;
    return High;
  });
}

/// Calls \p Visit with \p Row and each row that differs from it only in \p
/// Free, while that returns true.
static bool allRows(unsigned Row, unsigned Free,
                    function_ref<bool(unsigned)> Visit) {
  for (unsigned Flipped = Free;; Flipped = (Flipped - 1) & Free) {
    if (!Visit(Row ^ Flipped))
      return false;
    if (Flipped == 0)
      return true;
  }
}

/// Short clauses that rule out \p Violation. Unused codes may be ruled out too.
bool Demands::addPattern(Formula Violation, Pattern &Into) {
  constexpr size_t MostBits = 14;
  const Architecture &Arch = Target.Links.Arch;
  if (auto Known = Ways.find(Violation); Known != Ways.end()) {
    llvm::append_range(Into, Known->second);
    return true;
  }
  std::vector<unsigned> Vars;
  SmallVector<Formula> Legal;
  for (unsigned Var : variablesOf(Violation)) {
    if (llvm::is_contained(Vars, Var))
      continue;
    auto [Id, Step] = Atoms[Var];
    SmallVector<Formula> Bits;
    for (SignalId Bit : Arch.bitsOf(Id)) {
      Vars.push_back(AtomIndex.lookup({Bit, Step}));
      Bits.push_back(Ctx.var(Vars.back()));
    }
    if (Arch.typeOf(Id).hasUnusedCodes())
      Legal.push_back(
          isBelow<Context, Formula>(Ctx, Bits, Arch.typeOf(Id).Count));
    if (Vars.size() > MostBits)
      return false;
  }
  llvm::BitVector Left = truthTable(Ctx.all({Violation, Ctx.all(Legal)}), Vars),
                  Allowed =
                      truthTable(Ctx.implies(Ctx.all(Legal), Violation), Vars);
  Work.spend(40 * Left.size());
  Pattern &Made = Ways[Violation];
  for (int Row = Left.find_first(); Row >= 0; Row = Left.find_first()) {
    unsigned Free = 0;
    SmallVector<unsigned, 4> &Literals = Made.emplace_back();
    for (unsigned Place = 0; Place < Vars.size(); ++Place) {
      if (allRows(Row ^ (1U << Place), Free,
                  [&](unsigned Other) { return Allowed.test(Other); }))
        Free |= 1U << Place;
      else
        Literals.push_back(2 * Vars[Place] + ((Row >> Place) & 1));
    }
    allRows(Row, Free, [&](unsigned Other) { return Left.reset(Other), true; });
  }
  llvm::append_range(Into, Made);
  return true;
}

const std::optional<Demands::Pattern> &
Demands::patternOf(ArrayRef<Term> Kinds) {
  if (auto Found = Patterns.find(Kinds); Found != Patterns.end())
    return Found->second;
  Work.spend(12 * Target.size());
  Formula Violation = Substitution(Ctx, [&](unsigned Var) {
    auto [Id, Step] = Target.atomOf(Var);
    unsigned Index = AtomIndex.lookup({Id, Step});
    return Kinds[Index] == OpenTerm ? Ctx.var(Index)
                                    : Ctx.constant(Kinds[Index] == HighTerm);
  })(Target.violation(Kinds.back()));
  std::optional<Pattern> Made = Pattern();
  for (Formula Way : flatten(Op::Or, Violation))
    if (Made && !addPattern(Way, *Made))
      Made.reset();
  return Patterns[Kinds.copy(Arena)] = std::move(Made);
}

bool Demands::add(ArrayRef<Term> Values, Origin From) {
  SmallVector<Term, 64> Terms;
  for (Term T : Values)
    Terms.push_back(std::min(T, OpenTerm));
  Terms.push_back(From.Scenario);
  const std::optional<Pattern> &Shape = patternOf(Terms);
  if (!Shape)
    return false;
  Work.spend(Values.size() / 2 + 6 * Shape->size());
  for (ArrayRef<unsigned> Literals : *Shape) {
    Terms.clear();
    for (unsigned L : Literals)
      Terms.push_back(Values[L / 2] ^ (L & 1));
    sortUnique(Terms);
    if (Seen.contains(Terms))
      continue;
    Clauses.push_back({ArrayRef<Term>(Terms).copy(Arena), From});
    Seen.insert(Clauses.back().Terms);
    Work.hold(10);
  }
  return true;
}

} // namespace unrealc::search
