//===- Controls.cpp - The checker's reading of faults ---------------------===//

#include "Controls.h"

namespace unrealc::checker {

Choice originAt(const Architecture &Arch, const Counterexample &Proof,
                unsigned Index, SignalId Id, unsigned Moment) {
  const Run &R = Proof.Runs[Index];
  for (const LinkCase &Case : Arch.Scenarios[R.Scenario].casesOf(Id)) {
    if (llvm::any_of(Case.Guard, [&](SignalId Bit) {
          return !R.choice(Bit, Moment).isHigh();
        }))
      continue;
    if (Case.What == LinkCase::Copy)
      return Choice::copy(Case.Copied, Index, Case.Delay);
    return Case.What == LinkCase::Free ? R.choice(Id, Moment) : Choice();
  }
  llvm_unreachable("the last case has no guard");
}

/// Whether the guard of \p T does not contradict itself.
static bool canApply(const Transition &T) {
  DenseMap<std::pair<unsigned, SignalId>, bool> Asked;
  return llvm::all_of(T.Guard, [&](const GuardLiteral &L) {
    return Asked.try_emplace({L.Run, L.Signal}, L.High).first->second == L.High;
  });
}

static Error validateDuration(const Architecture &Arch,
                              const Counterexample &Proof, const Run &R,
                              const Fault &F, Effort &Work) {
  // By moment and whether the fault has risen before it: the fewest and the
  // most high steps in a row just before. Only these two can break a limit.
  DenseMap<std::pair<unsigned, unsigned>, std::pair<unsigned, unsigned>> Seen;
  SmallVector<std::tuple<unsigned, bool, unsigned>> Open{{0, false, 0}};
  while (!Open.empty() && Work.spend(2)) {
    auto [Moment, HadRisen, InARow] = Open.pop_back_val();
    auto [Entry, IsNew] = Seen.try_emplace({Moment, HadRisen}, InARow, InARow);
    auto &[Fewest, Most] = Entry->second;
    if (Moment == Proof.Depth || (!IsNew && Fewest <= InARow && InARow <= Most))
      continue;
    Fewest = std::min(Fewest, InARow);
    Most = std::max(Most, InARow);

    bool IsHigh = R.choice(F.Signal, Moment).isHigh();
    InARow = IsHigh && F.Bound != 0 ? InARow + 1 : 0;
    if ((F.Lasts->has(Duration::StaysHigh) && HadRisen && !IsHigh) ||
        (F.Lasts->has(Duration::OneStretch) && HadRisen && InARow == 1) ||
        InARow > F.Bound)
      return makeError("'" + Arch.Signals[F.Signal].Name +
                       "' breaks its duration, " + F.durationText() +
                       (Proof.isInfinite() ? ", in state " : ", at step ") +
                       Twine(Moment));
    // A stretch that is longer than the machine has gone round a cycle.
    if (InARow > Proof.Depth)
      InARow = F.Bound;
    if (!Proof.isInfinite())
      Open.emplace_back(Moment + 1, HadRisen || IsHigh, InARow);
    else
      for (const Transition &T : Proof.Transitions[Moment])
        if (Work.spend(4 * T.Guard.size()) && canApply(T))
          Open.emplace_back(T.Next, HadRisen || IsHigh, InARow);
  }
  return Error::success();
}

Error validateControls(const Architecture &Arch, const Counterexample &Proof,
                       const Run &R, Effort &Work) {
  const Scenario &S = Arch.Scenarios[R.Scenario];
  DenseMap<SignalId, const Fault *> Raised;
  for (const Fault &F : S.Faults)
    Raised[F.Signal] = &F;
  for (const auto &[Id, Steps] : R.Choices) {
    const std::string &Name = Arch.Signals[Id].Name;
    if (Arch.Signals[Id].Kind != SignalKind::Control ||
        llvm::all_of(Steps, std::mem_fn(&Choice::isLow)))
      continue;
    if (!llvm::all_of(Steps, std::mem_fn(&Choice::isConstant)))
      return makeError("'" + Name + "' is a fault, so it cannot be a copy");
    if (!Raised.count(Id))
      return makeError("'" + Name + "' cannot rise in scenario '" + S.Name +
                       "'");
    if (Error Failure = validateDuration(Arch, Proof, R, *Raised[Id], Work))
      return Failure;
  }
  return Error::success();
}

Formula fairness(Context &Ctx, const Fault &F) {
  Formula Low = Ctx.negate(Ctx.var(F.Signal));
  return F.Lasts->has(Duration::Recovers) ? Ctx.always(Ctx.eventually(Low))
                                          : Ctx.constant(true);
}

} // namespace unrealc::checker
