//===- Survival.cpp - Can any system survive these runs? ------------------===//
// Views that differ as terms may be equal as bits, and must then give equal
// outputs. Saying so for every pair is quadratic, so it is said only for the
// pairs that a model gets wrong.

#include "Survival.h"

#include <numeric>

namespace unrealc::search {

Survival::Survival(const PrefixViolations &Target, Bandwidth Messages,
                   Effort &Work)
    : Target(Target), Messages(Messages),
      HasRules(Target.Links.Arch.hasRules()), C(Work), Played(Target, Work),
      BitViews(Target.Links.Arch),
      Survivor(Messages == Bandwidth::Declared ? BitViews : Played.views()) {}

void Survival::add(ArrayRef<Run> More, bool Tracked) {
  unsigned Index = Played.runs().size();
  unsigned FirstView = Played.views().size();
  Played.add(More);
  // In order of time, so that literal() recurses only within a step.
  for (unsigned View = FirstView; HasRules && View < Played.views().size();
       ++View)
    for (SignalId Id :
         Target.Links.Arch.Processes[Played.views()[View].Process].Writes)
      if (Target.Links.Arch.Signals[Id].Given &&
          Played.views().stepOf(View) != NoIndex)
        literal(Played.views().output(View, Target.Links.Position[Id]));
  for (const Run &R : More) {
    Lit On = Tracked ? Switches.emplace_back(C.fresh()) : TrueLit;
    Target.forbidViolation(C, R.Scenario, On, [&](PrefixViolations::Atom A) {
      return literal(Played.value(Index, A.Signal, A.Step));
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

/// What \p R gives on \p View.
Lit Survival::follow(const Rule &R, unsigned View) {
  const ViewTrie &Views = Played.views();
  const Process &P = Target.Links.Arch.Processes[Views[View].Process];
  if (!R.IsNow && Views.stepOf(View) == 0)
    return constantLit(R.StartsHigh);
  unsigned Acted = R.IsNow ? View : Views[View].Parent;
  ArrayRef<Term> Heard = Views[P.Mealy ? Acted : View].Heard;
  return C.evaluate(R.Value, [&](SignalId Id) {
    auto Read = llvm::find(P.Reads, Id);
    return literal(Read == P.Reads.end()
                       ? Views.output(Acted, Target.Links.Position[Id])
                       : Heard[Read - P.Reads.begin()]);
  });
}

Lit Survival::literal(Term T) {
  Lits.resize(Played.views().slotCount());
  if (HasRules && !Lits[T / 2])
    if (const Rule &R =
            Target.Links.Arch.Signals[Played.views().signalOf(T)].Given)
      Lits[T / 2] = follow(R, Played.views().viewOf(T));
  if (!Lits[T / 2]) {
    const Architecture &Arch = Target.Links.Arch;
    SignalId Id = Played.views().signalOf(T);
    llvm::MutableArrayRef<Lit> Word(&Lits[T / 2 - Arch.Signals[Id].Bit],
                                    Arch.bitsOf(Id).size());
    for (Lit &L : Word)
      L = C.fresh();
    C.limitToType(Word, Arch.typeOf(Id));
  }
  return T & 1 ? -Lits[T / 2] : Lits[T / 2];
}

bool Survival::valueOf(Term T) const {
  bool Plain = T / 2 < Lits.size() && Lits[T / 2] && C.value(Lits[T / 2]);
  return Plain != ((T & 1) != 0);
}

Lit Survival::sameValue(Term X, Term Y) {
  const ViewTrie &Views = Played.views();
  if (!Views.isMessage(X) && !Views.isMessage(Y)) {
    Lit Left = literal(X);
    return C.same(Left, literal(Y));
  }
  if (isConstantTerm(X) || isConstantTerm(Y) ||
      Views.signalOf(X) != Views.signalOf(Y))
    return FalseLit;
  unsigned A = Views.viewOf(X), B = Views.viewOf(Y);
  return Views[A].Length == Views[B].Length ? sameView(A, B) : FalseLit;
}

Lit Survival::sameView(unsigned A, unsigned B) {
  const ViewTrie &Views = Played.views();
  SmallVector<std::pair<unsigned, unsigned>> Unknown;
  for (; A != B && !SameViews.count({A, B});
       A = Views[A].Parent, B = Views[B].Parent)
    Unknown.emplace_back(A, B);
  Lit Same = A == B ? TrueLit : SameViews.lookup({A, B});
  for (auto Pair : llvm::reverse(Unknown)) {
    SmallVector<Lit> Parts{Same};
    for (auto [X, Y] :
         llvm::zip(Views[Pair.first].Heard, Views[Pair.second].Heard)) {
      if (X != Y)
        Parts.push_back(sameValue(X, Y));
    }
    Same = SameViews[Pair] = C.all(Parts);
  }
  return Same;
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
      Lit Same = sameView(A, B), Left = literal(X), Right = literal(Y);
      C.addClause({-Same, -Left, Right});
      C.addClause({-Same, Left, -Right});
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
