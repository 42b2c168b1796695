//===- Simulation.h - One run, over any kind of bit -------------*- C++ -*-===//

#ifndef UNREALC_MODEL_SIMULATION_H
#define UNREALC_MODEL_SIMULATION_H

#include "unrealc/Model/Delivery.h"
#include "unrealc/Support/Effort.h"

namespace unrealc {

/// The value of \p C at \p Step. \p ValueOf gives that of a signal on a run at
/// a step.
template <typename Logic, typename ValueFn>
auto valueOfChoice(Logic &Gates, Choice C, unsigned Step, ValueFn ValueOf) {
  if (C.isConstant() || C.Delay > Step)
    return Gates.level(C.Inverted);
  auto Copied = ValueOf(C.Run, C.Signal, Step - C.Delay);
  return C.Inverted ? Gates.negate(Copied) : Copied;
}

/// What \p R gives at \p Step. \p Read gives the value of a signal at a step.
template <typename Logic, typename ReadFn>
auto valueOfRule(Logic &Gates, const Rule &R, unsigned Step, ReadFn Read) {
  if (!R.IsNow && Step == 0)
    return Gates.level(R.StartsHigh);
  return Gates.evaluate(R.Value, [&](SignalId Id) {
    return Read(Id, R.IsNow ? Step : Step - 1);
  });
}

/// Works out each signal when it is first asked for, so a long run should be
/// asked in order of time. A default bit must be none.
template <typename Logic> class Simulation {
public:
  using Bit = typename Logic::Bit;

  Simulation(Logic &Gates, const Architecture &Arch, Effort &Work)
      : Gates(Gates), Arch(Arch), Work(Work) {}
  virtual ~Simulation() = default;

  Bit value(SignalId Id, unsigned Step) {
    if (Bit Known = Values.lookup({Id, Step}))
      return Known;
    Work.spend(20);
    Bit Value;
    if (Arch.Signals[Id].Kind != SignalKind::Output)
      Value = delivered(Id, Step);
    else if (isFree(Id))
      Value = written(Id, Step);
    else
      Value = valueOfRule(
          Gates, Arch.Signals[Id].Given, Step,
          [&](SignalId Read, unsigned At) { return value(Read, At); });
    return Values[{Id, Step}] = Value;
  }

protected:
  /// The environment's part: an input, a link or a control bit.
  virtual Bit delivered(SignalId Id, unsigned Step) = 0;
  /// The system's part: a free output.
  virtual Bit written(SignalId Id, unsigned Step) = 0;
  virtual bool isFree(SignalId Id) const { return !Arch.Signals[Id].Given; }

  Logic &Gates;
  const Architecture &Arch;
  Effort &Work;
  DenseMap<std::pair<SignalId, unsigned>, Bit> Values;
};

} // namespace unrealc

#endif // UNREALC_MODEL_SIMULATION_H
