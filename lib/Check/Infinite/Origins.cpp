//===- Origins.cpp - Whether a machine is a legal environment -------------===//

#include "Origins.h"
#include "../Controls.h"

#include "../Validation.h"

namespace unrealc::checker {

/// The values that a guard asks for, by run and signal.
using Cube = std::map<std::pair<unsigned, SignalId>, bool>;

/// None if the guard contradicts itself.
static std::optional<Cube> cubeOf(const Transition &T) {
  Cube Values;
  for (const GuardLiteral &L : T.Guard)
    if (Values.try_emplace({L.Run, L.Signal}, L.High).first->second != L.High)
      return std::nullopt;
  return Values;
}

static bool overlap(const Cube &A, const Cube &B) {
  return llvm::all_of(A, [&](const auto &Entry) {
    auto Other = B.find(Entry.first);
    return Other == B.end() || Other->second == Entry.second;
  });
}

/// A cube of k literals holds on 2^-k of all values, so disjoint cubes leave
/// none out just if these shares add up to 1.
static bool coverAll(ArrayRef<Cube> Disjoint) {
  std::vector<size_t> OfSize(1);
  for (const Cube &C : Disjoint) {
    OfSize.resize(std::max(OfSize.size(), C.size() + 1));
    ++OfSize[C.size()];
  }
  for (size_t Size = OfSize.size() - 1; Size > 0; --Size)
    OfSize[Size - 1] += OfSize[Size] / 2;
  return OfSize[0] == 1;
}

static void checkGuards(unsigned State, ArrayRef<Transition> Transitions,
                        Effort &Work) {
  std::vector<Cube> Cubes;
  for (const Transition &T : Transitions) {
    std::optional<Cube> New = cubeOf(T);
    if (!New || !Work.spend((1 + Cubes.size()) * (1 + New->size())))
      continue;
    if (llvm::any_of(Cubes, [&](const Cube &C) { return overlap(*New, C); }))
      return Work.stop(Effort::BadInput,
                       "state " + Twine(State) +
                           ": two transitions can apply at once");
    Cubes.push_back(std::move(*New));
  }
  if (!coverAll(Cubes))
    Work.stop(Effort::BadInput,
              "state " + Twine(State) +
                  ": a transition is missing, so for some values none applies");
}

namespace {

/// Follows the values of one state back to outputs and to earlier steps.
class Tracer {
public:
  Tracer(const Architecture &Arch, const Counterexample &Proof, unsigned State)
      : Arch(Arch), Proof(Proof), State(State), Signals(Arch.Signals.size()),
        Traced(Signals * Proof.Runs.size()), Marks(Traced.size()) {}

  std::vector<Origin> traceAll(Effort &Work);

private:
  enum class Mark : uint8_t { New, Waiting, Done };

  Choice choiceAt(unsigned Cell) const {
    return originAt(Arch, Proof, Cell / Signals, Cell % Signals, State);
  }
  SmallVector<unsigned> awaitedBy(unsigned Cell) const;
  Origin originOf(unsigned Cell) const;
  bool isOutput(unsigned Cell) const {
    return Arch.Signals[Cell % Signals].Kind == SignalKind::Output;
  }

  const Architecture &Arch;
  const Counterexample &Proof;
  unsigned State, Signals;
  std::vector<Origin> Traced;
  std::vector<Mark> Marks;
};

} // namespace

/// The cells that \p Cell depends on within its step.
SmallVector<unsigned> Tracer::awaitedBy(unsigned Cell) const {
  SmallVector<unsigned> Cells;
  if (isOutput(Cell)) {
    const Process &P = Arch.Processes[Arch.Signals[Cell % Signals].Writer];
    if (P.Mealy)
      for (SignalId Read : P.Reads)
        Cells.push_back(Cell - Cell % Signals + Read);
  } else if (Choice C = choiceAt(Cell); !C.isConstant() && C.Delay == 0) {
    Cells.push_back(C.Run * Signals + C.Signal);
  }
  return Cells;
}

Origin Tracer::originOf(unsigned Cell) const {
  if (isOutput(Cell))
    return {Cell, 0, false};
  Choice C = choiceAt(Cell);
  if (C.isConstant())
    return {NoIndex, 0, C.Inverted};
  unsigned Copied = C.Run * Signals + C.Signal;
  Origin Result =
      C.Delay == 0 ? Traced[Copied] : Origin{Copied, C.Delay, false};
  Result.Inverted ^= C.Inverted;
  return Result;
}

std::vector<Origin> Tracer::traceAll(Effort &Work) {
  SmallVector<unsigned> Stack;
  for (unsigned Cell = Traced.size(); Cell-- > 0;)
    Stack.push_back(Cell);
  while (!Stack.empty() && Work.spend(1)) {
    unsigned Cell = Stack.back();
    if (Marks[Cell] != Mark::New) {
      Traced[Cell] = originOf(Cell);
      Marks[Cell] = Mark::Done;
      Stack.pop_back();
      continue;
    }
    Marks[Cell] = Mark::Waiting;
    for (unsigned Other : awaitedBy(Cell)) {
      if (Marks[Other] == Mark::New)
        Stack.push_back(Other);
      else if (Marks[Other] == Mark::Waiting)
        Work.stop(Effort::BadInput,
                  "run " + Twine(Other / Signals + 1) + ": '" +
                      Arch.Signals[Other % Signals].Name + "' in state " +
                      Twine(State) + " depends on itself");
    }
  }
  return std::move(Traced);
}

Origins traceMachine(const Architecture &Arch, const Counterexample &Proof,
                     Effort &Work) {
  Origins Traced;
  if (!Work.hold(llvm::SaturatingMultiply<uint64_t>(
          uint64_t{Arch.Signals.size()} * Proof.Runs.size(), Proof.Depth)))
    return Traced;
  for (unsigned State = 0; State < Proof.Depth && !Work.stopped(); ++State) {
    checkGuards(State, Proof.Transitions[State], Work);
    Traced.push_back(Tracer(Arch, Proof, State).traceAll(Work));
  }
  return Traced;
}

} // namespace unrealc::checker
