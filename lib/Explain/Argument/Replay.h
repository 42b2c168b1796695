//===- Replay.h - Runs in terms of what the system says ---------*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_ARGUMENT_REPLAY_H
#define UNREALC_LIB_EXPLAIN_ARGUMENT_REPLAY_H

#include "unrealc/Explain/Explanation.h"
#include "unrealc/Model/Delivery.h"

namespace unrealc::argument {

/// A constant, or an output on a run at a step. The low bit inverts. A word of
/// more than two values has one for each, "it has this value", so that nothing
/// speaks of bits. A message has one, which is never constant if it is written.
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

  /// How many values stand for all signals at one step of one run.
  static uint64_t slotsOf(const Architecture &Arch);

  /// The values that stand for \p Word.
  ArrayRef<Value> at(unsigned Run, SignalId Word, unsigned Step) const {
    return llvm::makeArrayRef(Values).slice(
        indexOf(Run, Word, Step), FirstSlot[Word + 1] - FirstSlot[Word]);
  }
  Cell cellOf(Value V) const;
  /// All values of the word that has \p V, which is no constant.
  ArrayRef<Value> wordOf(Value V) const;
  unsigned writerOf(Value V) const {
    return Arch.Signals[cellOf(V).Signal].Writer;
  }
  Fact factOf(Equation E) const;
  /// Greater than all values.
  Value end() const { return 2 * (Values.size() + 1); }

  /// The same value on the first run that looks the same to its writer,
  /// whatever the system is.
  Value earliest(Value V) const { return Earliest[V / 2] ^ (V & 1); }

  /// How many steps the writer of \p V has heard when it writes it.
  unsigned stepsHeard(Value V) const;
  /// What must hold for \p Outputs, one output of one program, to have one
  /// view.
  std::vector<Equation> heardAlike(Equation Outputs) const;
  /// Gives \p Equate the outputs that have one view, if values are equal where
  /// \p ClassOf is. The first is on the earlier run, or else of the earlier
  /// process.
  void matchViews(function_ref<Value(Value)> ClassOf,
                  function_ref<void(Equation)> Equate) const;
  /// What some process hears in time to act on it, except for messages.
  std::vector<Value> heardValues() const;

  const Architecture &Arch;
  const Counterexample &Proof;

private:
  /// A process on a run.
  struct Agent {
    const Process *Who;
    unsigned Run;
  };

  size_t indexOf(unsigned Run, SignalId Word, unsigned Step) const {
    return (size_t{Run} * Proof.Depth + Step) * FirstSlot.back() +
           FirstSlot[Word];
  }
  void trace(const Deliveries &Links, unsigned Run, SignalId Word,
             unsigned Step);

  void equateOutputs(Agent A, Agent B, unsigned Step,
                     function_ref<void(Equation)> Equate) const;

  /// By signal, and one more. Only the first bit of a word has slots.
  std::vector<unsigned> FirstSlot{0};
  /// By slot.
  std::vector<SignalId> SlotWords;
  /// By program: who runs it, in the order of runs.
  std::vector<std::vector<Agent>> Programs;
  std::vector<Value> Values;
  std::vector<Value> Earliest;
};

} // namespace unrealc::argument

#endif // UNREALC_LIB_EXPLAIN_ARGUMENT_REPLAY_H
