//===- Delivery.h - What befalls a message ----------------------*- C++ -*-===//

#ifndef UNREALC_EXPLAIN_DELIVERY_H
#define UNREALC_EXPLAIN_DELIVERY_H

#include "unrealc/IR/Counterexample.h"

namespace unrealc {

/// What an input or link carries at one step of a run.
struct Delivery {
  enum class Kind : uint8_t {
    /// What Source says at this step of this run.
    True,
    /// Low, by an omission or a fail-stop fault.
    Lost,
    /// What it carried the step before.
    Stuck,
    /// Value, which the environment picks: an input, or a lie if Source is set.
    Chosen,
  };
  Kind What = Kind::Chosen;
  /// The output that it carries when all is well; NoIndex for an input.
  SignalId Source = NoIndex;
  Choice Value;
};

/// Answers for the runs of one counterexample.
class Deliveries {
public:
  Deliveries(const Architecture &Arch, const Counterexample &Proof);

  Delivery at(unsigned Run, SignalId Id, unsigned Step) const;

private:
  const Architecture &Arch;
  const Counterexample &Proof;
  /// By link: an output to which some scenario wires it.
  std::vector<SignalId> UsualSource;
};

} // namespace unrealc

#endif // UNREALC_EXPLAIN_DELIVERY_H
