//===- Traces.cpp - Runs, played out symbolically -------------------------===//

#include "Traces.h"

namespace unrealc::search {

Traces::Traces(const PrefixViolations &Target, Effort &Work)
    : Target(Target), Arch(Target.Links.Arch), Work(Work), Views(Arch) {}

void Traces::add(ArrayRef<Run> More) {
  unsigned First = Runs.size();
  llvm::append_range(Runs, More);
  Values.resize(
      Runs.size(),
      std::vector<Term>(Arch.Signals.size() * Target.depth(), NoIndex));
  Histories.resize(Runs.size(), std::vector<SmallVector<unsigned, 6>>(
                                    Arch.Processes.size()));
  // In order of time, so that value() recurses only within a step.
  for (unsigned Step = 0; Step < Target.depth(); ++Step)
    for (unsigned Run = First; Run < Runs.size(); ++Run)
      for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
        if (Step < Target.horizon(Id))
          value(Run, Id, Step);
}

Term Traces::value(unsigned Run, SignalId Id, unsigned Step) {
  Term &Known = Values[Run][Step * Arch.Signals.size() + Id];
  if (Known == NoIndex) {
    Work.spend(8);
    Known = compute(Run, Id, Step);
  }
  return Known;
}

Term Traces::compute(unsigned Run, SignalId Id, unsigned Step) {
  const Signal &S = Arch.Signals[Id];
  if (S.Kind == SignalKind::Output) {
    unsigned Length = Step + (Arch.Processes[S.Writer].Mealy ? 1 : 0);
    return Views.output(view(Run, S.Writer, Length), Target.Links.Position[Id]);
  }
  Choice C = deliver(Arch, Runs[Run], Run, Id, Step).Value;
  Term Copied = C.isConstant() || C.Delay > Step
                    ? LowTerm
                    : value(C.Run, C.Signal, Step - C.Delay);
  return C.Inverted ? Copied ^ 1 : Copied;
}

unsigned Traces::view(unsigned Run, unsigned Process, unsigned Length) {
  SmallVector<unsigned, 6> &History = Histories[Run][Process];
  while (History.size() <= Length) {
    size_t Known = History.size();
    SmallVector<Term> Heard;
    if (Known > 0)
      for (SignalId Read : Arch.Processes[Process].Reads)
        Heard.push_back(value(Run, Read, Known - 1));
    assert(History.size() == Known && "a value depends on itself");
    History.push_back(
        Views.intern(Process, Known ? History.back() : NoIndex, Heard));
    Origins.resize(Views.size(), Run);
  }
  return History[Length];
}

Choice Traces::choiceOf(Term T, unsigned Step) const {
  if (isConstantTerm(T))
    return Choice::constant(T == HighTerm);
  unsigned Index = Views.viewOf(T);
  return {Views.signalOf(T), Origins[Index], Step - Views.stepOf(Index),
          (T & 1) != 0};
}

} // namespace unrealc::search
