//===- ScenarioBuilder.cpp - Finding the wires of a scenario --------------===//

#include "ScenarioBuilder.h"
#include "Arithmetic.h"

namespace unrealc {

ScenarioBuilder::ScenarioBuilder(Architecture &Arch, Budget &Work,
                                 Filter Admits)
    : Arch(Arch), Work(Work), Admits(std::move(Admits)),
      IsRead(Arch.readSignals()), SourceOf(Arch.Signals.size(), NoIndex) {
  for (const Signal &S : Arch.Signals)
    IsOutput.push_back(S.Kind == SignalKind::Output);
}

std::optional<Wire> ScenarioBuilder::asWire(Formula Equality) const {
  if (!Equality.is(Op::Iff) || !Equality[0].is(Op::Var) ||
      !Equality[1].is(Op::Var))
    return std::nullopt;
  SignalId Link = Equality[0].var(), Source = Equality[1].var();
  if (IsOutput[Link] == IsOutput[Source])
    return std::nullopt;
  return IsOutput[Source] ? Wire{Link, Source} : Wire{Source, Link};
}

/// \p Equality is what `c = s` expands to: an Iff for each bit of two words.
std::optional<Wire> ScenarioBuilder::asWordWire(Formula Equality) const {
  Formula Lowest = Equality.is(Op::And) ? Equality[0] : Equality;
  std::optional<Wire> W = asWire(Lowest);
  if (!W)
    return W;
  const Signal &Link = Arch.Signals[W->Link], &Source = Arch.Signals[W->Source];
  if (Link.Fixed || Link.Type != Source.Type || Link.Bit != 0 ||
      Source.Bit != 0)
    return std::nullopt;
  if (Link.Type == BoolType)
    return Lowest == Equality ? W : std::nullopt;
  Number Left = Number::ofWord(Arch, Lowest[0].var());
  Number Right = Number::ofWord(Arch, Lowest[1].var());
  SmallVector<Formula, 8> Same;
  for (auto [A, B] : llvm::zip(Left.Bits, Right.Bits))
    Same.push_back(Arch.Ctx->iff(A, B));
  return Arch.Ctx->all(Same) == Equality ? W : std::nullopt;
}

bool ScenarioBuilder::takeWire(Formula Equality, SourceRange Range) {
  std::optional<Wire> W = asWordWire(Equality);
  if (!W || SourceOf[W->Link] != NoIndex)
    return false;
  if (Admits ? !Admits(*W, Range) : !IsRead[W->Link])
    return false;
  for (SignalId Bit : Arch.bitsOf(W->Link)) {
    SourceOf[Bit] = W->Source + (Bit - W->Link);
    WiredLinks.push_back(Bit);
  }
  return true;
}

// G (c = s & other)  =>  the wire c = s, and G other
void ScenarioBuilder::assume(Requirement Conjunct) {
  if (!Work.spend(Budget::Record, Conjunct.Range))
    return;
  size_t WiresBefore = WiredLinks.size();
  std::vector<Formula> Pending, Others;
  if (Conjunct.Condition.is(Op::Always))
    Pending.push_back(Conjunct.Condition[0]);
  while (!Pending.empty()) {
    Formula F = Pending.back();
    Pending.pop_back();
    if (takeWire(F, Conjunct.Range))
      continue;
    if (!F.is(Op::And)) {
      Others.push_back(F);
      continue;
    }
    if (!Work.spend(2 * Budget::Step * F.operands().size(), Conjunct.Range))
      return;
    llvm::append_range(Pending, llvm::reverse(F.operands()));
  }
  if (WiredLinks.size() != WiresBefore) {
    if (Others.empty())
      return;
    Conjunct.Condition =
        Arch.Ctx->make(Op::Always, Arch.Ctx->make(Op::And, Others));
  }
  Current.Assumptions.push_back(Conjunct);
}

void ScenarioBuilder::guarantee(Requirement Conjunct) {
  if (Work.spend(Budget::Record, Conjunct.Range))
    Current.Guarantees.push_back(Conjunct);
}

void ScenarioBuilder::sortWiredLinks() {
  // Where a good part of all signals is wired, a scan beats a sort.
  constexpr size_t Sparse = 32;
  if (WiredLinks.size() * Sparse < SourceOf.size())
    return llvm::sort(WiredLinks);
  WiredLinks.clear();
  for (SignalId Link = 0; Link != SourceOf.size(); ++Link)
    if (SourceOf[Link] != NoIndex)
      WiredLinks.push_back(Link);
}

void ScenarioBuilder::finish(SourceRange Range) {
  if (!Work.spend(Budget::WholeScenario, Range))
    return;
  sortWiredLinks();
  Current.Wires.reserve(WiredLinks.size());
  for (SignalId Link : WiredLinks) {
    Arch.Signals[Link].Kind = SignalKind::Link;
    Current.Wires.push_back({Link, std::exchange(SourceOf[Link], NoIndex)});
  }
  WiredLinks.clear();
  Current.Name = "s" + std::to_string(Arch.Scenarios.size() + 1);
  Current.Range = Range;
  Arch.Scenarios.push_back(std::exchange(Current, {}));
}

} // namespace unrealc
