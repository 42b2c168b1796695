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

static std::string when(const Counterexample &Proof, unsigned Moment) {
  return (Proof.isInfinite() ? "in state " : "at step ") +
         std::to_string(Moment);
}

static Error validateDuration(const Architecture &Arch,
                              const Counterexample &Proof, const Run &R,
                              const Fault &F, Effort &Work) {
  // By moment, and whether the fault has risen before it and was just high: the
  // fewest and the most high steps in a row. Only these two can break a limit.
  DenseMap<std::pair<unsigned, unsigned>, std::pair<unsigned, unsigned>> Seen;
  SmallVector<std::tuple<unsigned, bool, unsigned>> Open{{0, false, 0}};
  while (!Open.empty() && Work.spend(2 + F.Unheard.size())) {
    auto [Moment, HadRisen, InARow] = Open.pop_back_val();
    auto [Entry, IsNew] =
        Seen.try_emplace({Moment, HadRisen + (InARow > 0)}, InARow, InARow);
    auto &[Fewest, Most] = Entry->second;
    if (Moment == Proof.Depth || (!IsNew && Fewest <= InARow && InARow <= Most))
      continue;
    Fewest = std::min(Fewest, InARow);
    Most = std::max(Most, InARow);

    bool IsHigh = R.choice(F.Signal, Moment).isHigh();
    if (!ruleOf(F).Allows({IsHigh, InARow > 0, HadRisen, InARow >= F.Bound}))
      return makeError("'" + Arch.Signals[F.Signal].Name +
                       "' breaks its duration, " + F.durationText() + ", " +
                       when(Proof, Moment));
    for (SignalId Bit : F.Unheard)
      if (R.choice(Bit, Moment).isHigh() ? !IsHigh : HadRisen)
        return makeError(
            "'" + Arch.Signals[Bit].Name +
            (HadRisen ? "' is low " : "' is high ") + when(Proof, Moment) +
            (HadRisen ? ", but nobody hears a target after it has failed"
                      : ", before its target has failed"));
    // A stretch that is longer than the machine has gone round a cycle.
    unsigned Longest = std::max(F.Bound, 1U);
    InARow = !IsHigh                 ? 0
             : InARow >= Proof.Depth ? Longest
                                     : std::min(InARow + 1, Longest);
    if (!Proof.isInfinite())
      Open.emplace_back(Moment + 1, HadRisen || IsHigh, InARow);
    else
      for (const Transition &T : Proof.Transitions[Moment])
        if (Work.spend(4 * T.Guard.size()) && canApply(T))
          Open.emplace_back(T.Next, HadRisen || IsHigh, InARow);
  }
  return Error::success();
}

static Error validateBudgets(const Counterexample &Proof, const Scenario &S,
                             const Run &R, ArrayRef<const Fault *> Used,
                             Effort &Work) {
  for (unsigned Moment = 0;
       Moment < Proof.Depth && Work.spend(Used.size() + S.Budgets.size());
       ++Moment) {
    std::vector<unsigned> Spent(S.Budgets.size());
    for (const Fault *F : Used) {
      if (F->Budget == NoIndex)
        continue;
      auto [Limit, PerStep] = S.Budgets[F->Budget];
      if ((!PerStep || R.choice(F->Signal, Moment).isHigh()) &&
          ++Spent[F->Budget] > Limit)
        return makeError("it overspends a budget of " + Twine(Limit) + " '" +
                         F->Type->Word + "'" +
                         (PerStep ? " " + when(Proof, Moment) : ""));
    }
  }
  return Error::success();
}

Error validateControls(const Architecture &Arch, const Counterexample &Proof,
                       const Run &R, Effort &Work) {
  const Scenario &S = Arch.Scenarios[R.Scenario];
  llvm::DenseSet<SignalId> Allowed;
  std::vector<const Fault *> Used;
  for (const Fault &F : S.Faults) {
    SmallVector<SignalId, 2> Bits = F.controlBits();
    if ((F.Pick != NoIndex && !R.choice(F.Pick, 0).isHigh()) ||
        llvm::none_of(Bits, [&](SignalId Bit) { return R.Choices.count(Bit); }))
      continue;
    if (Allowed.contains(F.Signal))
      return makeError("two budgets pick '" + Arch.targetOf(F) + "'");
    Allowed.insert(Bits.begin(), Bits.end());
    Used.push_back(&F);
  }
  for (const auto &[Id, Steps] : R.Choices) {
    const Signal &Bit = Arch.Signals[Id];
    if (Bit.Kind != SignalKind::Control ||
        llvm::all_of(Steps, std::mem_fn(&Choice::isLow)))
      continue;
    if (!llvm::all_of(Steps, std::mem_fn(&Choice::isConstant)))
      return makeError("'" + Bit.Name + "' is a fault, so it cannot be a copy");
    if (!Allowed.contains(Id))
      return makeError(
          "'" + Bit.Name +
          (S.raises(Id)
               ? "' rises, but no budget has picked its target for that"
               : "' cannot rise in scenario '" + S.Name + "'"));
  }
  for (const Fault *F : Used)
    if (Error Failure = validateDuration(Arch, Proof, R, *F, Work))
      return Failure;
  return validateBudgets(Proof, S, R, Used, Work);
}

Formula fairness(Context &Ctx, const Fault &F) {
  Formula Low = Ctx.negate(Ctx.var(F.Signal));
  Formula Applies = F.Pick == NoIndex ? Ctx.constant(true) : Ctx.var(F.Pick);
  if (ruleOf(F).Fair == DurationRule::Ends)
    return Ctx.implies(Applies, Ctx.eventually(Ctx.always(Low)));
  if (ruleOf(F).Fair == DurationRule::Recovers)
    return Ctx.implies(Applies, Ctx.always(Ctx.eventually(Low)));
  return Ctx.constant(true);
}

Formula fairness(Context &Ctx, const Scenario &S) {
  // A fault that is not picked stays low, unless another budget picks it.
  SmallVector<Formula> Ending, Fair;
  for (const Fault &F : S.Faults) {
    Formula Calm = Ctx.negate(
        F.Pick == NoIndex ? Ctx.var(F.Signal)
                          : Ctx.all({Ctx.var(F.Pick), Ctx.var(F.Signal)}));
    if (ruleOf(F).Fair == DurationRule::Ends)
      Ending.push_back(Calm);
    if (ruleOf(F).Fair == DurationRule::Recovers)
      Fair.push_back(Ctx.always(Ctx.eventually(Calm)));
  }
  Fair.push_back(Ctx.eventually(Ctx.always(Ctx.all(Ending))));
  return Ctx.all(Fair);
}

} // namespace unrealc::checker
