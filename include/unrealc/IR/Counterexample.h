//===- Counterexample.h - Runs that defeat every system ---------*- C++ -*-===//

#ifndef UNREALC_IR_COUNTEREXAMPLE_H
#define UNREALC_IR_COUNTEREXAMPLE_H

#include "unrealc/IR/Architecture.h"

#include <map>

namespace unrealc {

/// A bit that the environment picks: a constant, or a copy of another. The bits
/// of a word are all constants, or copy those of one word of its type. For a
/// message, low is silence and high is noise.
struct Choice {
  /// The signal that is copied; NoIndex copies the constant low.
  SignalId Signal = NoIndex;
  /// An index into Counterexample::Runs.
  unsigned Run = 0;
  /// How many steps earlier. Before step 0, every signal is low.
  unsigned Delay = 0;
  bool Inverted = false;

  static Choice constant(bool Value) { return {NoIndex, 0, 0, Value}; }
  static Choice copy(SignalId Signal, unsigned Run, unsigned Delay = 0) {
    return {Signal, Run, Delay, false};
  }
  bool isConstant() const { return Signal == NoIndex; }
  bool isHigh() const { return isConstant() && Inverted; }
  bool isLow() const { return isConstant() && !Inverted; }
  bool operator==(const Choice &Other) const {
    return Signal == Other.Signal && Run == Other.Run && Delay == Other.Delay &&
           Inverted == Other.Inverted;
  }
  bool operator!=(const Choice &Other) const { return !(*this == Other); }
};

/// All that the environment does on one run. The system supplies the rest.
struct Run {
  /// An index into Architecture::Scenarios.
  unsigned Scenario = 0;
  /// Step by step, for inputs, for control bits of the scenario (constants
  /// only) and for links. A link takes its choice where its case is free. What
  /// is not listed is low.
  std::map<SignalId, std::vector<Choice>> Choices;

  Choice choice(SignalId Signal, unsigned Step) const {
    auto Found = Choices.find(Signal);
    return Found == Choices.end() || Step >= Found->second.size()
               ? Choice()
               : Found->second[Step];
  }
  void choose(SignalId Signal, unsigned Step, Choice Value) {
    if (Value == choice(Signal, Step))
      return;
    std::vector<Choice> &Steps = Choices[Signal];
    Steps.resize(std::max<size_t>(Steps.size(), Step + 1));
    Steps[Step] = Value;
  }
  /// Chooses all bits of \p Word: \p First is low, or a copy of another word.
  void chooseWord(const Architecture &Arch, SignalId Word, unsigned Step,
                  Choice First) {
    for (SignalId Bit : Arch.bitsOf(Word)) {
      choose(Bit, Step, First);
      First.Signal += First.isConstant() ? 0 : 1;
    }
  }
  /// The code that is chosen for \p Word, unless that is a copy.
  unsigned code(const Architecture &Arch, SignalId Word, unsigned Step) const {
    unsigned Code = 0;
    for (SignalId Bit : Arch.bitsOf(Word))
      Code |= unsigned{choice(Bit, Step).isHigh()} << Arch.Signals[Bit].Bit;
    return Code;
  }
  /// Whether the bit \p Signal is high at some step.
  bool raises(SignalId Signal) const {
    auto Found = Choices.find(Signal);
    return Found != Choices.end() &&
           llvm::any_of(Found->second, std::mem_fn(&Choice::isHigh));
  }
  /// Whether \p F applies to this run: it needs no pick, or has it.
  bool admits(const Fault &F) const {
    return F.Pick == NoIndex || choice(F.Pick, 0).isHigh();
  }
};

/// Holds if Signal, on Run, is High or low as stated in the current step.
struct GuardLiteral {
  SignalId Signal = NoIndex;
  unsigned Run = 0;
  bool High = true;
};

/// Taken at the end of a step in which all of Guard holds.
struct Transition {
  std::vector<GuardLiteral> Guard;
  unsigned Next = 0;
};

/// Transitions through \p States states in turn, of which the last \p Period
/// repeat.
inline std::vector<std::vector<Transition>> inTurn(unsigned States,
                                                   unsigned Period = 1) {
  std::vector<std::vector<Transition>> Transitions;
  for (unsigned Next = 1; Next <= States; ++Next)
    Transitions.push_back({{{}, Next < States ? Next : States - Period}});
  return Transitions;
}

/// The claim that, whatever the system, one of these runs violates its
/// scenario's formula. It refers to an architecture that is not partitioned.
///
/// If it is finite, steps 0 to Depth-1 settle the violation. If it is infinite,
/// the environment is one machine over all runs, with Depth states, which
/// starts in state 0; Run::Choices is then indexed by state, and the violating
/// run is fair.
struct Counterexample {
  unsigned Depth = 0;
  std::vector<Run> Runs;
  /// By state; exactly one of its transitions must apply. Empty if it is
  /// finite.
  std::vector<std::vector<Transition>> Transitions = {};
  /// The violating run may be unfair instead, if a prefix settles the
  /// violation.
  bool CountsUnfairRuns = false;

  bool isInfinite() const { return !Transitions.empty(); }
  /// Whether the states follow each other whatever the system does.
  bool hasNoGuards() const {
    return llvm::all_of(Transitions,
                        [](const auto &Edges) { return Edges.size() == 1; });
  }
};

/// What a system does against an infinite counterexample: Steps, and then those
/// from LoopStart on, again and again.
struct Behaviour {
  unsigned LoopStart = 0;
  /// By step, run and signal. A message is high unless it is silent.
  std::vector<std::vector<std::vector<bool>>> Steps;
};

} // namespace unrealc

#endif // UNREALC_IR_COUNTEREXAMPLE_H
