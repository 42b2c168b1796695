//===- Traces.cpp - Runs, played out symbolically -------------------------===//

#include "unrealc/Model/Traces.h"
#include "unrealc/Model/Simulation.h"

namespace unrealc {

Traces::Traces(const Wiring &Links, ArrayRef<unsigned> Horizons, unsigned Depth,
               Effort &Work)
    : Links(Links), Horizons(Horizons), Depth(Depth), Arch(Links.Arch),
      Work(Work), Views(Arch) {}

void Traces::add(ArrayRef<Run> More) {
  unsigned First = Runs.size();
  llvm::append_range(Runs, More);
  Values.resize(Runs.size(),
                std::vector<Term>(Arch.Signals.size() * Depth, NoIndex));
  Histories.resize(Runs.size(), std::vector<SmallVector<unsigned, 6>>(
                                    Arch.Processes.size()));
  // In order of time, so that value() recurses only within a step.
  for (unsigned Step = 0; Step < Depth; ++Step)
    for (unsigned Run = First; Run < Runs.size(); ++Run)
      for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
        if (Step < Horizons[Id])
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
    unsigned Length = stepsHeard(Arch.Processes[S.Writer], Step);
    return Views.output(view(Run, S.Writer, Length), Links.Position[Id]);
  }
  TermGates Gates;
  return valueOfChoice(Gates, deliver(Arch, Runs[Run], Run, Id, Step).Value,
                       Step, [&](unsigned On, SignalId Copied, unsigned At) {
                         return value(On, Copied, At);
                       });
}

unsigned Traces::view(unsigned Run, unsigned Process, unsigned Length) {
  SmallVector<unsigned, 6> &History = Histories[Run][Process];
  while (History.size() <= Length) {
    size_t Known = History.size();
    unsigned Next =
        Known == 0 ? Views.first(Process)
                   : Views.next(Process, History.back(), [&](SignalId Read) {
                       return value(Run, Read, Known - 1);
                     });
    assert(History.size() == Known && "a value depends on itself");
    History.push_back(Next);
    Origins.resize(Views.size(), {Run, Process});
  }
  return History[Length];
}

Choice Traces::choiceOf(Term T, unsigned Step) const {
  if (isConstantTerm(T))
    return Choice::constant(T == HighTerm);
  unsigned Index = Views.viewOf(T);
  auto [Run, Process] = Origins[Index];
  return {Arch.Processes[Process].Writes[Views.positionOf(T)], Run,
          Step - Views.stepOf(Index), (T & 1) != 0};
}

} // namespace unrealc
