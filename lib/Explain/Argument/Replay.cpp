//===- Replay.cpp - Runs in terms of what the system says -----------------===//

#include "Replay.h"
#include "unrealc/Model/Views.h"

namespace unrealc::argument {

static unsigned slotsOfSignal(const Architecture &Arch, SignalId Id) {
  if (Arch.Signals[Id].Bit != 0)
    return 0;
  return Arch.typeOf(Id).Count > 2 ? Arch.typeOf(Id).Count : 1;
}

uint64_t Replay::slotsOf(const Architecture &Arch) {
  uint64_t Slots = 0;
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    Slots += slotsOfSignal(Arch, Id);
  return Slots;
}

/// Follows wires and copies from \p Word to an output or a constant, and adds
/// its values.
void Replay::trace(const Deliveries &Links, unsigned Run, SignalId Word,
                   unsigned Step) {
  unsigned Slots = slotsOfSignal(Arch, Word), Inverted = 0;
  std::optional<unsigned> Code;
  if (Arch.typeOf(Word).Count == 1)
    Code = 0;
  while (!Code && Arch.Signals[Word].Kind != SignalKind::Output) {
    Delivery D = Links.at(Run, Word, Step);
    if (D.Value.isConstant()) {
      Code = D.What == Delivery::Kind::Chosen
                 ? Proof.Runs[Run].code(Arch, Word, Step)
                 : 0;
      break;
    }
    Inverted ^= D.Value.Inverted;
    if (D.Value.Delay > Step) {
      Code = 0;
      break;
    }
    Run = D.Value.Run;
    Word = D.Value.Signal;
    Step -= D.Value.Delay;
  }
  for (unsigned Slot = 0; Slot < Slots; ++Slot) {
    Value V = Code ? Value{*Code == (Slots == 1 ? 1 : Slot)}
                   : 2 * (indexOf(Run, Word, Step) + Slot + 1);
    Values.push_back(V ^ Inverted);
  }
}

Replay::Replay(const Architecture &Arch, const Counterexample &Proof)
    : Arch(Arch), Proof(Proof), Programs(Arch.Processes.size()) {
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id) {
    SlotWords.insert(SlotWords.end(), slotsOfSignal(Arch, Id), Id);
    FirstSlot.push_back(SlotWords.size());
  }
  Deliveries Links(Arch, Proof);
  for (unsigned Run = 0; Run < Proof.Runs.size(); ++Run) {
    for (unsigned Index = 0; Index < Arch.Processes.size(); ++Index)
      Programs[Arch.programOf(Index)].push_back({&Arch.Processes[Index], Run});
    for (unsigned Step = 0; Step < Proof.Depth; ++Step)
      for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
        if (Arch.Signals[Id].Bit == 0)
          trace(Links, Run, Id, Step);
  }
  llvm::erase_if(Programs, [](const auto &Agents) { return Agents.empty(); });
  for (Value V = Low; V < end(); V += 2)
    Earliest.push_back(V);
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
  unsigned Slots = FirstSlot.back();
  unsigned Moment = (V / 2 - 1) / Slots, Slot = (V / 2 - 1) % Slots;
  Cell C{Moment / Proof.Depth, SlotWords[Slot], Moment % Proof.Depth};
  if (Arch.typeOf(C.Signal).Count > 2)
    C.Codes = {Slot - FirstSlot[C.Signal]};
  return C;
}

ArrayRef<Value> Replay::wordOf(Value V) const {
  Cell C = cellOf(V);
  return at(C.Run, C.Signal, C.Step);
}

Fact Replay::factOf(Equation E) const {
  auto [Right, Left] = std::minmax(E.first, E.second);
  bool Inverted = ((Left ^ Right) & 1) != 0;
  if (isConstant(Right))
    return {cellOf(Left), std::nullopt, Inverted};
  return {cellOf(Right), cellOf(Left), Inverted};
}

unsigned Replay::stepsHeard(Value V) const {
  return unrealc::stepsHeard(Arch.Processes[writerOf(V)], cellOf(V).Step);
}

std::vector<Equation> Replay::heardAlike(Equation Outputs) const {
  auto [A, B] = Outputs;
  unsigned RunA = cellOf(A).Run, RunB = cellOf(B).Run;
  std::vector<Equation> Needed;
  for (unsigned Step = 0; Step < stepsHeard(A); ++Step)
    for (auto [ReadA, ReadB] : llvm::zip(Arch.Processes[writerOf(A)].Reads,
                                         Arch.Processes[writerOf(B)].Reads))
      for (auto [Left, Right] :
           llvm::zip(at(RunA, ReadA, Step), at(RunB, ReadB, Step)))
        if (earliest(Left) != earliest(Right))
          Needed.emplace_back(Left, Right);
  return Needed;
}

void Replay::equateOutputs(Agent A, Agent B, unsigned Step,
                           function_ref<void(Equation)> Equate) const {
  for (auto [OutputA, OutputB] : llvm::zip(A.Who->Writes, B.Who->Writes))
    for (auto [Left, Right] :
         llvm::zip(at(A.Run, OutputA, Step), at(B.Run, OutputB, Step)))
      if (!isConstant(Left))
        Equate({Left, Right});
}

void Replay::matchViews(function_ref<Value(Value)> ClassOf,
                        function_ref<void(Equation)> Equate) const {
  ViewTrie Views(Arch);
  // By program and agent.
  std::vector<std::vector<unsigned>> Known;
  for (const std::vector<Agent> &Agents : Programs)
    Known.emplace_back(Agents.size(),
                       Views.first(Agents[0].Who - Arch.Processes.data()));
  SmallVector<Term> Heard;
  for (unsigned Step = 0; Step < Proof.Depth; ++Step)
    for (auto [Agents, Own] : llvm::zip(Programs, Known)) {
      unsigned Length = unrealc::stepsHeard(*Agents[0].Who, Step);
      DenseMap<unsigned, Agent> FirstWith;
      for (auto [Who, View] : llvm::zip(Agents, Own)) {
        if (Length == 0)
          continue;
        Heard.clear();
        for (SignalId Read : Who.Who->Reads)
          llvm::transform(at(Who.Run, Read, Length - 1),
                          std::back_inserter(Heard), ClassOf);
        View = Views.intern(Views[View].Process, View, Heard);
      }
      for (auto [Who, View] : llvm::zip(Agents, Own))
        if (auto [First, IsNew] = FirstWith.try_emplace(View, Who); !IsNew)
          equateOutputs(First->second, Who, Step, Equate);
    }
}

std::vector<Value> Replay::heardValues() const {
  std::vector<Value> Heard;
  for (unsigned Step = 0; Step < Proof.Depth; ++Step)
    for (const Process &P : Arch.Processes)
      if (P.Mealy || Step + 1 < Proof.Depth)
        for (unsigned Run = 0; Run < Proof.Runs.size(); ++Run)
          for (SignalId Read : P.Reads)
            if (!Arch.isMessage(Read))
              llvm::append_range(Heard, at(Run, Read, Step));
  return Heard;
}

} // namespace unrealc::argument
