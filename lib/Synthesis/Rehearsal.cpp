//===- Rehearsal.cpp - An unknown protocol on a known run -----------------===//

#include "Rehearsal.h"
#include "unrealc/Search/LassoLogic.h"

namespace unrealc::synthesis {

namespace {
/// Makes the gates for a value when it is first asked for.
class Rehearsal {
public:
  Rehearsal(SatProblem &C, UnknownProtocol &System, const Trace &Broken,
            unsigned Steps)
      : C(C), System(System), Arch(System.arch()), Broken(Broken),
        Choices(Broken.choices(Arch).Runs[0]),
        Values(Steps, std::vector<Lit>(Arch.Signals.size())) {
    // On a long run, going in order of time keeps the recursion shallow.
    constexpr unsigned LongRun = 64;
    for (unsigned Step = 0; Step + LongRun < Steps && !C.isOver(); ++Step)
      for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
        value(Id, Step);
  }

  Lit value(SignalId Id, unsigned Step) {
    Lit &Known = Values[Step][Id];
    if (!Known) {
      C.spend(20);
      Known = Arch.Signals[Id].Kind == SignalKind::Output ? output(Id, Step)
                                                          : delivered(Id, Step);
    }
    return Known;
  }

private:
  Lit delivered(SignalId Id, unsigned Step) {
    unsigned Moment = Step, Length = Broken.Steps.size();
    if (Step >= Length)
      Moment =
          *Broken.LoopStart + (Step - Length) % (Length - *Broken.LoopStart);
    Choice From = deliver(Arch, Choices, 0, Id, Moment).Value;
    if (From.isConstant() || From.Delay > Step)
      return constantLit(From.isHigh());
    return value(From.Signal, Step - From.Delay);
  }

  Lit output(SignalId Id, unsigned Step) {
    const Signal &S = Arch.Signals[Id];
    bool IsGiven = System.isGiven(Id),
         IsNow = IsGiven ? S.Given.IsNow : System.isNow(Id);
    if (!IsNow && Step == 0)
      return IsGiven ? constantLit(S.Given.StartsHigh) : System.start(Id);
    unsigned Seen = IsNow ? Step : Step - 1;
    auto Read = [this, Seen](SignalId Named) { return value(Named, Seen); };
    if (IsGiven)
      return C.evaluate(S.Given.Value, Read);
    auto Now = Moments.find({S.Writer, Seen});
    if (Now == Moments.end())
      Now = Moments
                .emplace(std::pair(S.Writer, Seen),
                         System.momentOf(S.Writer, Read))
                .first;
    auto [First, Word] = System.apply(Id, Now->second);
    llvm::copy(Word, Values[Step].begin() + First);
    return Values[Step][Id];
  }

  SatProblem &C;
  UnknownProtocol &System;
  const Architecture &Arch;
  const Trace &Broken;
  Run Choices;
  /// By step and signal; 0 until it is asked for.
  std::vector<std::vector<Lit>> Values;
  /// By process and step.
  std::map<std::pair<unsigned, unsigned>, UnknownProtocol::Moment> Moments;
};
} // namespace

void demandSurvival(SatProblem &C, UnknownProtocol &System, const Trace &Broken,
                    Formula Negation, unsigned Patience) {
  unsigned Length = Broken.Steps.size();
  if (!Broken.LoopStart) {
    Rehearsal Play(C, System, Broken, Length);
    return C.addClause(-search::settledOn(
        C, Negation, Length,
        [&](SignalId Id, unsigned Step) { return Play.value(Id, Step); }));
  }
  unsigned Period = Length - *Broken.LoopStart;
  do
    Length += Period;
  while (Length < *Broken.LoopStart + Patience);
  Rehearsal Play(C, System, Broken, Length + 1);
  SmallVector<search::LassoLogic::Loop> Loops;
  SmallVector<Lit> Taken;
  for (unsigned Start = *Broken.LoopStart; Start < Length; Start += Period) {
    Loops.push_back({Start, Taken.emplace_back(C.fresh())});
    for (SignalId Id = 0; Id < System.arch().Signals.size(); ++Id) {
      Lit Then = Play.value(Id, Start), Again = Play.value(Id, Length);
      if (Then == Again)
        continue;
      C.addClause({-Taken.back(), -Then, Again});
      C.addClause({-Taken.back(), Then, -Again});
    }
  }
  C.addClause(Taken);
  C.addAtMostOne(Taken);
  search::LassoLogic Logic(C, Length, Loops, [&](SignalId Id) {
    search::LassoLogic::Word Values;
    for (unsigned Step = 0; Step < Length; ++Step)
      Values.push_back(Play.value(Id, Step));
    return Values;
  });
  C.addClause(-Logic.holds(Negation));
}

} // namespace unrealc::synthesis
