//===- Rehearsal.cpp - An unknown protocol on a known run -----------------===//

#include "Rehearsal.h"
#include "unrealc/Model/LassoLogic.h"
#include "unrealc/Model/Simulation.h"

namespace unrealc::synthesis {

namespace {
/// The unknown protocol against the choices of a known run.
class Rehearsal : public Simulation<SatProblem> {
public:
  Rehearsal(SatProblem &C, UnknownProtocol &System, const Trace &Broken,
            unsigned Steps)
      : Simulation(C, System.arch(), C.work()), System(System), Broken(Broken),
        Choices(choicesOf(Arch, Broken).Runs[0]) {
    // On a long run, going in order of time keeps the recursion shallow.
    constexpr unsigned LongRun = 64;
    for (unsigned Step = 0; Step + LongRun < Steps && !C.isOver(); ++Step)
      for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
        value(Id, Step);
  }

private:
  Lit delivered(SignalId Id, unsigned Step) override {
    unsigned Moment = Step, Length = Broken.Steps.size();
    if (Step >= Length)
      Moment =
          *Broken.LoopStart + (Step - Length) % (Length - *Broken.LoopStart);
    return valueOfChoice(Gates, deliver(Arch, Choices, 0, Id, Moment).Value,
                         Step, [&](unsigned, SignalId Copied, unsigned At) {
                           return value(Copied, At);
                         });
  }

  bool isFree(SignalId Id) const override { return !System.isGiven(Id); }

  Lit written(SignalId Id, unsigned Step) override {
    const Signal &S = Arch.Signals[Id];
    if (!System.isNow(Id) && Step == 0)
      return System.start(Id);
    unsigned Seen = System.isNow(Id) ? Step : Step - 1;
    auto Read = [this, Seen](SignalId Named) { return value(Named, Seen); };
    auto Now = Moments.find({S.Writer, Seen});
    if (Now == Moments.end())
      Now = Moments
                .emplace(std::pair(S.Writer, Seen),
                         System.momentOf(S.Writer, Read))
                .first;
    auto [First, Word] = System.apply(Id, Now->second);
    for (unsigned Place = 0; Place < Word.size(); ++Place)
      Values[{First + Place, Step}] = Word[Place];
    return Word[Id - First];
  }

  UnknownProtocol &System;
  const Trace &Broken;
  Run Choices;

  /// By process and step.
  std::map<std::pair<unsigned, unsigned>, UnknownProtocol::Moment> Moments;
};
} // namespace

void demandSurvival(SatProblem &C, UnknownProtocol &System, const Trace &Broken,
                    Formula Negation, unsigned Patience) {
  unsigned Length = Broken.Steps.size();
  if (!Broken.LoopStart) {
    Rehearsal Play(C, System, Broken, Length);
    return C.addClause(
        -C.settles(Negation, Length, [&](SignalId Id, unsigned Step) {
          return Play.value(Id, Step);
        }));
  }
  unsigned Period = Length - *Broken.LoopStart;
  do
    Length += Period;
  while (Length < *Broken.LoopStart + Patience);
  Rehearsal Play(C, System, Broken, Length + 1);
  SmallVector<LassoLogic<SatProblem>::Loop> Loops;
  SmallVector<Lit> Taken;
  for (unsigned Start = *Broken.LoopStart; Start < Length; Start += Period) {
    Loops.push_back({Start, Taken.emplace_back(C.fresh())});
    for (SignalId Id = 0; Id < System.arch().Signals.size(); ++Id) {
      Lit Then = Play.value(Id, Start), Again = Play.value(Id, Length);
      if (Then == Again)
        continue;
      C.equateIf(Taken.back(), Then, Again);
    }
  }
  C.addClause(Taken);
  C.addAtMostOne(Taken);
  LassoLogic<SatProblem> Logic(
      C, Length, Loops,
      [&](SignalId Id, unsigned Step) { return Play.value(Id, Step); });
  C.addClause(-Logic.holds(Negation));
}

} // namespace unrealc::synthesis
