//===- Survival.cpp - Can any system survive these runs? ------------------===//
// Views that differ as terms may be equal as bits, and must then give equal
// outputs. Saying so for every pair is quadratic, so it is said only for the
// pairs that a model gets wrong.

#include "Survival.h"

#include <numeric>

namespace unrealc::search {

Survival::Survival(const PrefixViolations &Target, Bandwidth Messages,
                   Effort &Work)
    : Target(Target), Messages(Messages), C(Work), Played(Target.traces(Work)),
      Gates(C, Target.Links, Played.views(),
            [this](Term First, llvm::MutableArrayRef<Lit> Word) {
              llvm::copy(C.freshWord(this->Target.Links.Arch.typeOf(
                             Played.views().signalOf(First))),
                         Word.begin());
            }),
      BitViews(Target.Links.Arch),
      Survivor(Messages == Bandwidth::Declared ? BitViews : Played.views()) {}

void Survival::add(ArrayRef<Run> More, bool Tracked) {
  unsigned Index = Played.runs().size();
  unsigned FirstView = Played.views().size();
  Played.add(More);
  Gates.followRules(FirstView);
  for (const Run &R : More) {
    Lit On = Tracked ? Switches.emplace_back(C.fresh()) : TrueLit;
    Target.forbidViolation(C, R.Scenario, On, [&](PrefixViolations::Atom A) {
      return Gates.of(Played.value(Index, A.Signal, A.Step));
    });
    ++Index;
  }
}

std::vector<unsigned> Survival::core() {
  std::vector<unsigned> Needed;
  for (unsigned Run = 0; Run < Switches.size(); ++Run)
    if (C.failed(Switches[Run]))
      Needed.push_back(Run);
  return Needed;
}

bool Survival::valueOf(Term T) const {
  bool Plain = Gates.known(T) && C.value(Gates.known(T));
  return Plain != ((T & 1) != 0);
}

/// The positions of the bits on \p View that can reach a formula.
SmallVector<unsigned> Survival::relevantOutputs(unsigned View) const {
  const ViewTrie &Views = Played.views();
  const Process &P = Target.Links.Arch.Processes[Views[View].Process];
  SmallVector<unsigned> Positions;
  for (unsigned Position = 0; Position < P.Writes.size(); ++Position)
    if (Views.stepOf(View) < Target.horizon(P.Writes[Position]) &&
        !Target.Links.Arch.isMessage(P.Writes[Position]))
      Positions.push_back(Position);
  return Positions;
}

/// By view: its bits under the model, as a view of \p Into.
std::vector<unsigned> Survival::evaluateViews(ViewTrie &Into) const {
  std::vector<unsigned> Evaluated;
  SmallVector<Term> Bits;
  const ViewTrie &Views = Played.views();
  for (unsigned Index = 0; Index < Views.size(); ++Index) {
    const View &V = Views[Index];
    Bits.clear();
    for (Term T : V.Heard)
      Bits.push_back(
          Target.Links.HasMessages && Views.isMessage(T)
              ? Into.output(Evaluated[Views.viewOf(T)], Views.positionOf(T))
          : valueOf(T) ? HighTerm
                       : LowTerm);
    Evaluated.push_back(Into.intern(
        V.Process, V.Parent == NoIndex ? NoIndex : Evaluated[V.Parent], Bits));
  }
  return Evaluated;
}

bool Survival::separateClashingViews() {
  const ViewTrie &Views = Played.views();
  ViewTrie Scratch(Target.Links.Arch);
  std::vector<unsigned> Evaluated = evaluateViews(Scratch);
  C.spend(20 * Views.size() + Views.slotCount());
  std::vector<unsigned> Latest(Scratch.size(), NoIndex);
  bool Clashed = false;
  for (unsigned B = 0; B < Views.size(); ++B) {
    unsigned A = std::exchange(Latest[Evaluated[B]], B);
    if (A == NoIndex)
      continue;
    for (unsigned Position : relevantOutputs(B)) {
      Term X = Views.output(A, Position), Y = Views.output(B, Position);
      if (valueOf(X) == valueOf(Y))
        continue;
      Clashed = true;
      Ties.emplace_back(X, Y);
      Lit Same = Gates.sameView(A, B), Left = Gates.of(X), Right = Gates.of(Y);
      C.equateIf(Same, Left, Right);
    }
  }
  return Clashed;
}

void Survival::fillTable() {
  const ViewTrie &Views = Played.views();
  std::vector<unsigned> Entries(Views.size());
  std::iota(Entries.begin(), Entries.end(), 0);
  if (Messages == Bandwidth::Declared)
    Entries = evaluateViews(BitViews);
  C.spend(10 * Views.size() + Views.slotCount());
  // Entries that no run reaches any more keep their outputs: they were right
  // once.
  Survivor.Outputs.resize(Survivor.Views.slotCount());
  Survivor.Witness.assign(Survivor.Views.size(), NoIndex);
  for (unsigned Index = Views.size(); Index-- > 0;) {
    Survivor.Witness[Entries[Index]] = Index;
    for (unsigned Position : relevantOutputs(Index))
      Survivor.Outputs[Survivor.Views.output(Entries[Index], Position) / 2] =
          valueOf(Views.output(Index, Position));
  }
}

SatResult Survival::solve() {
  // A bounded number of rounds, so that the caller can share out its time.
  for (unsigned Round = 0; Round < 32; ++Round) {
    SatResult Result = C.solve(Switches);
    if (Result != SatResult::Sat)
      return Result;
    if (Messages == Bandwidth::Unlimited || !separateClashingViews()) {
      fillTable();
      return SatResult::Sat;
    }
  }
  return SatResult::Unknown;
}

} // namespace unrealc::search
