//===- Replay.h - Runs in terms of what the system says ---------*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_ARGUMENT_REPLAY_H
#define UNREALC_LIB_EXPLAIN_ARGUMENT_REPLAY_H

#include "unrealc/Explain/Explanation.h"

namespace unrealc::argument {

/// A constant, or an output on a run at a step. The low bit inverts.
using Value = unsigned;
constexpr Value Low = 0;
constexpr Value High = 1;

inline bool isConstant(Value V) { return V <= High; }
inline Value plain(Value V) { return V & ~1U; }

/// That two values are equal.
using Equation = std::pair<Value, Value>;

/// Traces each signal of each run back to a constant or an output.
class Replay {
public:
  Replay(const Architecture &Arch, const Counterexample &Proof);

  Value at(unsigned Run, SignalId Id, unsigned Step) const {
    return Values[indexOf({Run, Id, Step})];
  }
  Cell cellOf(Value V) const;
  Fact factOf(Equation E) const;
  /// Greater than all values.
  Value end() const { return 2 * (Values.size() + 1); }

  /// The same value on the first run that looks the same to its writer,
  /// whatever the system is.
  Value earliest(Value V) const { return Earliest[V / 2] ^ (V & 1); }

  /// How many steps the writer of \p V has heard when it writes it.
  unsigned stepsHeard(Value V) const;
  /// What must hold for \p Outputs, one output on two runs, to have one view.
  std::vector<Equation> heardAlike(Equation Outputs) const;
  /// Gives \p Equate the outputs that have one view, if values are equal where
  /// \p ClassOf is. The first is on the earlier run.
  void matchViews(function_ref<Value(Value)> ClassOf,
                  function_ref<void(Equation)> Equate) const;
  /// What some process hears in time to act on it.
  std::vector<Value> messages() const;

  const Architecture &Arch;
  const Counterexample &Proof;

private:
  size_t indexOf(Cell C) const {
    return (size_t{C.Run} * Proof.Depth + C.Step) * Arch.Signals.size() +
           C.Signal;
  }
  void splitByHeard(const Process &P, unsigned Step,
                    function_ref<Value(Value)> ClassOf,
                    std::vector<unsigned> &Leaders) const;

  std::vector<Value> Values;
  std::vector<Value> Earliest;
};

} // namespace unrealc::argument

#endif // UNREALC_LIB_EXPLAIN_ARGUMENT_REPLAY_H
