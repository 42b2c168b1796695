//===- LastingViews.cpp - Runs that look the same for ever ----------------===//
// A greatest fixed point: suppose that all runs look alike, and part two of
// them for a process when, in some state, it may read different values. What
// stays together is equal by induction on the order of causes. Only the wiring
// is used, so views that are equal because of a requirement are missed.

#include "LastingViews.h"

#include "unrealc/Model/Delivery.h"

namespace unrealc::argument {

using Views = std::vector<std::vector<unsigned>>;

/// What \p Id carries in \p State, traced through copies in the same step.
static Choice origin(const Architecture &Arch, const Deliveries &Post,
                     unsigned Run, SignalId Id, unsigned State) {
  Choice Value = Choice::copy(Id, Run);
  // A state that is never reached need not be causal.
  for (size_t Hops = 0; Hops < Arch.Signals.size(); ++Hops) {
    if (Value.isConstant() || Value.Delay > 0 ||
        Arch.Signals[Value.Signal].Kind == SignalKind::Output)
      break;
    Delivery D = Post.at(Value.Run, Value.Signal, State);
    bool Inverted = Value.Inverted;
    Value = D.Value;
    Value.Inverted ^= Inverted;
  }
  return Value;
}

/// Equal for two processes of one program, each on its run, only if they read
/// the same, given \p Alike. \p Shared is Arch.programOutputs().
static std::vector<unsigned>
signature(const Architecture &Arch, const Deliveries &Post,
          const Counterexample &Proof, const Views &Alike,
          ArrayRef<SignalId> Shared, const Process &P, unsigned Run) {
  // At step 0, a Moore process has read nothing on any run.
  bool StartsOnce = llvm::none_of(Proof.Transitions, [](const auto &Edges) {
    return llvm::any_of(Edges, [](const Transition &T) { return T.Next == 0; });
  });
  std::vector<unsigned> Key;
  for (SignalId Id : P.Reads)
    for (unsigned State = 0; State < Proof.Depth; ++State) {
      Choice Value = origin(Arch, Post, Run, Id, State);
      // A stuck link repeats a value that both views already share.
      if (Value.Signal == Id && Value.Run == Run)
        Value.Signal = Value.Run = NoIndex;
      else if (Value.isConstant())
        Value = Choice::constant(Value.Inverted);
      else if (const Signal &S = Arch.Signals[Value.Signal];
               S.Kind == SignalKind::Output)
        Value.Run = State == 0 && StartsOnce && !Arch.Processes[S.Writer].Mealy
                        ? 0
                        : Alike[S.Writer][Value.Run];
      Key.insert(Key.end(),
                 {Value.isConstant() ? NoIndex : Shared[Value.Signal],
                  Value.Run, Value.Delay, unsigned{Value.Inverted}});
    }
  return Key;
}

Views lastingViews(const Architecture &Arch, const Counterexample &Proof) {
  Deliveries Post(Arch, Proof);
  Views Alike(Arch.Processes.size(), std::vector<unsigned>(Proof.Runs.size()));
  std::vector<SignalId> Shared = Arch.programOutputs();
  for (Views Before; Before != Alike;) {
    Before = Alike;
    // By program.
    std::vector<std::map<std::vector<unsigned>, unsigned>> Numbers(
        Arch.Processes.size());
    for (unsigned Index = 0; Index < Arch.Processes.size(); ++Index) {
      auto &Known = Numbers[Arch.programOf(Index)];
      for (unsigned Run = 0; Run < Proof.Runs.size(); ++Run)
        Alike[Index][Run] =
            Known
                .try_emplace(signature(Arch, Post, Proof, Before, Shared,
                                       Arch.Processes[Index], Run),
                             Known.size())
                .first->second;
    }
  }
  return Alike;
}

} // namespace unrealc::argument
