//===- FixStart.cpp - Outputs that may start low --------------------------===//
// A Moore output at step 0 is a constant that every reader knows. A system that
// starts it high works as well with it low, if the readers flip what they hear
// at step 0. That needs a flip which no formula can see, and which maps each
// behaviour of the link to another: true of a copy and of a lie, but not of a
// lost message, which is low either way. Symmetric processes cannot each flip
// their own ports, and a given rule flips nothing. For a word, the flip swaps
// two values.

#include "unrealc/Transforms/ArchitecturePasses.h"

namespace unrealc {

void fixStart(Architecture &Arch) {
  assert(!Arch.Partitioned);
  std::vector<bool> Visible = Arch.mentionedSignals();
  std::vector<bool> InRules = Arch.namedByRules();
  for (SignalId Id = 0; Id < Visible.size(); ++Id)
    if (InRules[Id] || Arch.Signals[Id].Given)
      Visible[Id] = true;
  for (const Process &P : Arch.Processes)
    if (P.SameAs != NoIndex)
      for (const Process *Twin : {&P, &std::as_const(Arch).Processes[P.SameAs]})
        for (SignalId Id :
             llvm::concat<const SignalId>(Twin->Reads, Twin->Writes))
          Visible[Id] = true;
  std::vector<SignalId> Sources = Arch.usualSources();
  for (const Scenario &S : Arch.Scenarios) {
    for (const Wire &W : S.Wires) {
      SignalId Usual = Sources[W.Link];
      bool Lossy = llvm::any_of(S.casesOf(W.Link), [](const LinkCase &Case) {
        return Case.Cause && Case.What != LinkCase::Free;
      });
      if (Visible[W.Link] || Usual != W.Source || Lossy)
        Visible[Usual] = Visible[W.Source] = true;
    }
  }
  for (const Process &P : Arch.Processes)
    for (SignalId Output : P.Writes)
      Arch.Signals[Output].StartsLow = !P.Mealy && !Visible[Output];
}

} // namespace unrealc
