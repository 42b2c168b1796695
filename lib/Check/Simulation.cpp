//===- Simulation.cpp - The runs of an unknown system ---------------------===//

#include "Simulation.h"
#include "Controls.h"
#include "unrealc/IR/Walk.h"

namespace unrealc::checker {

Simulation::Simulation(const Architecture &Arch, const Counterexample &Proof,
                       ClauseList &Gates, Effort &Work)
    : Arch(Arch), Proof(Proof), Gates(Gates), Work(Work),
      Slots(Arch.Signals.size() + Arch.Processes.size()),
      ProgramOutputs(Arch.programOutputs()) {
  // A cell that is never computed costs far less than a unit of other work.
  constexpr uint64_t CellsPerUnit = 4;
  uint64_t Cells = llvm::SaturatingMultiply<uint64_t>(
      uint64_t{Slots} * Proof.Depth, Proof.Runs.size());
  if (Cells > Contents.max_size())
    Work.stop(Effort::TooLarge);
  if (Work.spend(Cells / CellsPerUnit))
    Contents.resize(Cells, Unknown);
  Views.number({-1});
}

void Simulation::reportCycle(Cell C) {
  // A cycle through a view also goes through the signal that the view awaits.
  if (C.Slot >= Arch.Signals.size())
    C = Stack.back();
  if (C.Slot >= Arch.Signals.size())
    C = *llvm::find_if(llvm::reverse(Stack), [&](Cell Other) {
      return Other.Slot < Arch.Signals.size() && content(Other) == Waiting;
    });
  Work.stop(Effort::BadInput, "run " + Twine(C.Run + 1) + ": '" +
                                  Arch.Signals[C.Slot].Name + "' at step " +
                                  Twine(C.Step) + " depends on itself");
}

/// The content of \p C. If there is none yet, the caller's result is dropped,
/// and it is called again once there is.
int Simulation::need(Cell C) {
  int Content = content(C);
  if (Content == Unknown)
    Stack.push_back(C);
  if (Content != Waiting)
    return Content;
  reportCycle(C);
  return Unknown;
}

Literal Simulation::computeChoice(Cell C) {
  Choice Chosen = originAt(Arch, Proof, C.Run, C.Slot, C.Step);
  Literal Value = Low;
  if (!Chosen.isConstant() && Chosen.Delay <= C.Step)
    Value = need({Chosen.Run, Chosen.Signal, C.Step - Chosen.Delay});
  return Chosen.Inverted ? -Value : Value;
}

void Simulation::decide(SignalId Word, unsigned View, unsigned Step) {
  SmallVector<Literal> Bits;
  for (SignalId Bit : Arch.bitsOf(Word)) {
    Bits.push_back(Decided[{Bit, View}] = Gates.fresh());
    Decision Made{Bit, View, Bits.back(), Step};
    if (Arch.isMessage(Bit))
      Messages[Made.Value] = Made;
    else
      Decisions.push_back(Made);
  }
  if (Arch.typeOf(Word).hasUnusedCodes())
    Gates.require(
        isBelow<ClauseList, Literal>(Gates, Bits, Arch.typeOf(Word).Count));
}

Literal Simulation::computeGiven(Cell C) {
  const Rule &R = Arch.Signals[C.Slot].Given;
  if (!R.IsNow && C.Step == 0)
    return R.StartsHigh ? High : Low;
  return BottomUp<Literal>()(R.Value, [&](Formula F,
                                          ArrayRef<Literal> Operands) {
    Work.spend(4);
    if (F.is(Op::Var))
      return need({C.Run, F.var(), R.IsNow ? C.Step : C.Step - 1});
    return llvm::is_contained(Operands, Unknown) ? Unknown
                                                 : Gates.gate(F.op(), Operands);
  });
}

Literal Simulation::computeOutput(Cell C) {
  if (Arch.Signals[C.Slot].Given)
    return computeGiven(C);
  unsigned Writer = Arch.Signals[C.Slot].Writer;
  unsigned StepsSeen = Arch.Processes[Writer].Mealy ? C.Step + 1 : C.Step;
  unsigned View = EmptyView;
  if (StepsSeen != 0) {
    unsigned Slot = Arch.Signals.size() + Writer;
    View = need({C.Run, Slot, StepsSeen - 1});
    if (View == Unknown)
      return Unknown;
  }
  SignalId Output = ProgramOutputs[C.Slot];
  if (!decision(Output, View))
    decide(Output, View, C.Step);
  return decision(Output, View);
}

int Simulation::computeView(Cell C) {
  int Earlier = EmptyView;
  if (C.Step != 0) {
    Earlier = need({C.Run, C.Slot, C.Step - 1});
    if (Earlier == Unknown)
      return Unknown;
  }
  SmallVector<int> View{Earlier};
  for (SignalId Read : Arch.Processes[C.Slot - Arch.Signals.size()].Reads)
    View.push_back(need({C.Run, Read, C.Step}));
  Work.spend(View.size());
  if (llvm::is_contained(llvm::drop_begin(View), Unknown))
    return Unknown;
  return static_cast<int>(Views.number(View));
}

int Simulation::compute(Cell C) {
  if (C.Slot >= Arch.Signals.size())
    return computeView(C);
  return Arch.Signals[C.Slot].Kind == SignalKind::Output ? computeOutput(C)
                                                         : computeChoice(C);
}

Literal Simulation::value(unsigned Run, SignalId Signal, unsigned Step) {
  Cell Root{Run, Signal, Step};
  Stack.assign(1, Root);
  while (!Stack.empty() && Work.spend(1)) {
    Cell C = Stack.back();
    int &Content = content(C);
    if (Content != Unknown && Content != Waiting) {
      Stack.pop_back();
      continue;
    }
    Content = Waiting;
    if (int Computed = compute(C); Computed != Unknown)
      Content = Computed;
  }
  return Work.stopped() ? Low : content(Root);
}

void checkCausality(const Architecture &Arch, const Counterexample &Proof,
                    Effort &Work) {
  // An architecture has no cycle within a step, so each one passes a copy.
  ClauseList Unused;
  Simulation Runs(Arch, Proof, Unused, Work);
  for (unsigned I = 0; I < Proof.Runs.size(); ++I)
    for (const auto &[Id, Steps] : Proof.Runs[I].Choices)
      for (unsigned Step = 0; Step < Steps.size() && Step < Proof.Depth; ++Step)
        if (!Steps[Step].isConstant())
          Runs.value(I, Id, Step);
}

} // namespace unrealc::checker
