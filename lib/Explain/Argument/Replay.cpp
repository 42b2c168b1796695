//===- Replay.cpp - Runs in terms of what the system says -----------------===//

#include "Replay.h"

#include "unrealc/IR/Delivery.h"

namespace unrealc::argument {

/// Follows wires and copies from \p C to an output, or to nothing for low.
static std::optional<Cell> originOf(const Architecture &Arch,
                                    const Deliveries &Links, Cell C,
                                    bool &Inverted) {
  while (Arch.Signals[C.Signal].Kind != SignalKind::Output) {
    Choice From = Links.at(C.Run, C.Signal, C.Step).Value;
    Inverted ^= From.Inverted;
    if (From.isConstant() || From.Delay > C.Step)
      return std::nullopt;
    C = {From.Run, From.Signal, C.Step - From.Delay};
  }
  return C;
}

Replay::Replay(const Architecture &Arch, const Counterexample &Proof)
    : Arch(Arch), Proof(Proof),
      Values(Proof.Runs.size() * Proof.Depth * Arch.Signals.size()), Earliest{
                                                                         Low} {
  Deliveries Links(Arch, Proof);
  for (Value V = 2; V < end(); V += 2) {
    bool Inverted = false;
    std::optional<Cell> Origin = originOf(Arch, Links, cellOf(V), Inverted);
    Values[V / 2 - 1] =
        (Origin ? 2 * (indexOf(*Origin) + 1) : Low) + (Inverted ? 1 : 0);
    Earliest.push_back(V);
  }
  // One pass follows time; only Mealy processes hear each other within a step.
  bool AnyMealy = llvm::any_of(Arch.Processes, std::mem_fn(&Process::Mealy));
  for (bool Again = true; Again;) {
    Again = false;
    matchViews([&](Value V) { return earliest(V); },
               [&](Equation E) {
                 Again |= AnyMealy && earliest(E.second) != E.first;
                 Earliest[E.second / 2] = E.first;
               });
  }
}

Cell Replay::cellOf(Value V) const {
  unsigned Index = V / 2 - 1;
  unsigned Signals = Arch.Signals.size();
  return {Index / Signals / Proof.Depth, Index % Signals,
          Index / Signals % Proof.Depth};
}

Fact Replay::factOf(Equation E) const {
  auto [Right, Left] = std::minmax(E.first, E.second);
  bool Inverted = ((Left ^ Right) & 1) != 0;
  if (isConstant(Right))
    return {cellOf(Left), std::nullopt, Inverted};
  return {cellOf(Right), cellOf(Left), Inverted};
}

unsigned Replay::stepsHeard(Value V) const {
  Cell C = cellOf(V);
  return C.Step + (Arch.Processes[Arch.Signals[C.Signal].Writer].Mealy ? 1 : 0);
}

std::vector<Equation> Replay::heardAlike(Equation Outputs) const {
  Cell A = cellOf(Outputs.first);
  Cell B = cellOf(Outputs.second);
  std::vector<Equation> Needed;
  for (unsigned Step = 0; Step < stepsHeard(Outputs.first); ++Step)
    for (SignalId Read : Arch.Processes[Arch.Signals[A.Signal].Writer].Reads) {
      Equation Heard{at(A.Run, Read, Step), at(B.Run, Read, Step)};
      if (earliest(Heard.first) != earliest(Heard.second))
        Needed.push_back(Heard);
    }
  return Needed;
}

void Replay::splitByHeard(const Process &P, unsigned Step,
                          function_ref<Value(Value)> ClassOf,
                          std::vector<unsigned> &Leaders) const {
  std::map<SmallVector<unsigned>, unsigned> FirstRun;
  for (unsigned Run = 0; Run < Leaders.size(); ++Run) {
    SmallVector<unsigned> View{Leaders[Run]};
    for (SignalId Read : P.Reads)
      View.push_back(ClassOf(at(Run, Read, Step)));
    Leaders[Run] = FirstRun.try_emplace(std::move(View), Run).first->second;
  }
}

void Replay::matchViews(function_ref<Value(Value)> ClassOf,
                        function_ref<void(Equation)> Equate) const {
  // By process and run: the first run that has looked the same so far.
  std::vector<std::vector<unsigned>> AllLeaders(
      Arch.Processes.size(), std::vector<unsigned>(Proof.Runs.size()));
  for (unsigned Step = 0; Step < Proof.Depth; ++Step)
    for (auto [P, Leaders] : llvm::zip(Arch.Processes, AllLeaders)) {
      if (P.Mealy || Step > 0)
        splitByHeard(P, P.Mealy ? Step : Step - 1, ClassOf, Leaders);
      for (unsigned Run = 0; Run < Leaders.size(); ++Run)
        if (Leaders[Run] != Run)
          for (SignalId Output : P.Writes)
            Equate({at(Leaders[Run], Output, Step), at(Run, Output, Step)});
    }
}

std::vector<Value> Replay::messages() const {
  std::vector<Value> Heard;
  for (unsigned Step = 0; Step < Proof.Depth; ++Step)
    for (const Process &P : Arch.Processes)
      if (P.Mealy || Step + 1 < Proof.Depth)
        for (unsigned Run = 0; Run < Proof.Runs.size(); ++Run)
          for (SignalId Read : P.Reads)
            Heard.push_back(at(Run, Read, Step));
  return Heard;
}

} // namespace unrealc::argument
