//===- Durations.cpp - When a fault may be high ---------------------------===//

#include "unrealc/Model/Durations.h"

namespace unrealc {

using llvm::SmallBitVector;

static FaultLimits limitsOfDuration(const Fault &F) {
  constexpr bool High = true, Low = false;
  auto After = [&](std::initializer_list<Stretch> Past, bool Level,
                   bool ForGood = false) {
    return Demand{Past, F.Signal, Level, ForGood};
  };
  switch (F.Lasts->What) {
  case Duration::PerStep:
    return {};
  case Duration::Permanent:
    return {{After({{High}}, High)}};
  case Duration::Intermittent:
    return {{}, Recovery::AgainAndAgain};
  case Duration::Temporary:
    return {{}, Recovery::ForGood};
  case Duration::Bounded:
    return {{After({{High, F.Bound}}, Low)}};
  case Duration::Transient:
    return {{After({{High}, {Low}}, Low, /*ForGood=*/true),
             After({{High, F.Bound}}, Low)}};
  }
  llvm_unreachable("unknown duration");
}

FaultLimits limitsOf(const Fault &F) {
  FaultLimits Limits = limitsOfDuration(F);
  for (SignalId Bit : F.Unheard)
    Limits.Demands.push_back({{{true}}, Bit, true});
  return Limits;
}

namespace {
struct KnownSteps {
  const SmallBitVector &High;

  SmallBitVector high() const { return High; }
  SmallBitVector then(SmallBitVector Ends, bool Level, unsigned Steps) const {
    for (; Steps > 0 && Ends.any(); --Steps)
      (Ends <<= 1) &= Level ? High : ~High;
    return Ends;
  }
  static SmallBitVector onwards(SmallBitVector Ends) {
    return Ends.any() ? Ends.set(Ends.find_first(), Ends.size()) : Ends;
  }
};
} // namespace

SmallBitVector stepsDue(const Demand &D, const SmallBitVector &High) {
  KnownSteps Time{High};
  return whereDue(D, Time);
}

bool keepsLimits(const Fault &F, unsigned Steps,
                 function_ref<bool(SignalId, unsigned)> IsHigh) {
  SmallBitVector High(Steps);
  for (unsigned Step = 0; Step < Steps; ++Step)
    High[Step] = IsHigh(F.Signal, Step);
  return llvm::all_of(limitsOf(F).Demands, [&](const Demand &D) {
    SmallBitVector Due = stepsDue(D, High);
    for (unsigned Step : Due.set_bits())
      if (Step + 1 < Steps && IsHigh(D.Bit, Step + 1) != D.High)
        return false;
    return true;
  });
}

bool mayStayHigh(const Fault &F) {
  return llvm::all_of(limitsOf(F).Demands, [](const Demand &D) {
    return D.High || llvm::any_of(D.Past, [](Stretch S) { return !S.High; });
  });
}

Formula legalityOf(Context &Ctx, const Fault &F) {
  auto Has = [&](SignalId Bit, bool High) {
    return High ? Ctx.var(Bit) : Ctx.negate(Ctx.var(Bit));
  };
  SmallVector<Formula> Rules;
  for (const Demand &D : limitsOf(F).Demands) {
    SmallVector<Formula> Past, Ways;
    for (Stretch S : D.Past)
      for (unsigned Step = 0; Step < S.Steps; ++Step) {
        Past.push_back(Ctx.next(Has(F.Signal, S.High), Past.size()));
        Ways.push_back(Ctx.next(Has(F.Signal, !S.High), Ways.size()));
      }
    Formula Level = Has(D.Bit, D.High);
    Ways.push_back(D.ForGood ? Ctx.next(Ctx.always(Level), Past.size() - 1)
                             : Ctx.next(Level, Past.size()));
    // A limit on a streak reads best as "low soon".
    Rules.push_back(D.High || D.ForGood
                        ? Ctx.implies(Ctx.all(Past), Ways.back())
                        : Ctx.any(Ways));
  }
  Formula Applies = F.Pick == NoIndex ? Ctx.constant(true) : Ctx.var(F.Pick);
  SmallVector<Formula> Whole{Ctx.implies(Applies, Ctx.always(Ctx.all(Rules)))};
  for (SignalId Bit : F.Unheard)
    Whole.push_back(Ctx.always(Ctx.implies(Ctx.var(Bit), Ctx.var(F.Signal))));
  return Ctx.all(Whole);
}

Formula fairnessOf(Context &Ctx, const Fault &F) {
  Recovery Fairness = limitsOfDuration(F).Fairness;
  Formula Low = Ctx.negate(Ctx.var(F.Signal));
  Formula Fair = Fairness == Recovery::None ? Ctx.constant(true)
                 : Fairness == Recovery::ForGood
                     ? Ctx.eventually(Ctx.always(Low))
                     : Ctx.always(Ctx.eventually(Low));
  return F.Pick == NoIndex ? Fair
                           : Ctx.any({Ctx.negate(Ctx.var(F.Pick)), Fair});
}

bool mayBeUnfair(const Architecture &Arch, const Counterexample &Proof,
                 const Run &R) {
  unsigned FirstRecurring = Proof.Depth;
  bool IsLasso = Proof.hasNoGuards();
  for (unsigned State = 0; State < Proof.Depth; ++State)
    for (const Transition &T : Proof.Transitions[State]) {
      FirstRecurring =
          T.Next <= State ? std::min(FirstRecurring, T.Next) : FirstRecurring;
      IsLasso &= T.Next == State + 1 || State + 1 == Proof.Depth;
    }
  return llvm::any_of(Arch.Scenarios[R.Scenario].Faults, [&](const Fault &F) {
    Recovery Fairness = limitsOfDuration(F).Fairness;
    auto States = llvm::seq(FirstRecurring, Proof.Depth);
    auto IsHigh = [&](unsigned State) {
      return R.choice(F.Signal, State).isHigh();
    };
    return Fairness != Recovery::None && R.admits(F) &&
           (Fairness == Recovery::AgainAndAgain && IsLasso
                ? llvm::all_of(States, IsHigh)
                : llvm::any_of(States, IsHigh));
  });
}

void countUnfairRunsIfAny(const Architecture &Arch, Counterexample &Proof) {
  Proof.CountsUnfairRuns &= llvm::any_of(
      Proof.Runs, [&](const Run &R) { return mayBeUnfair(Arch, Proof, R); });
}

bool isHiddenLiar(const Fault &F, const std::vector<bool> &Mentioned,
                  const std::vector<bool> &Read) {
  return F.Type->Does.From == Effect::Anything && F.Lasts == &permanent() &&
         !F.Type->Gradual && !Mentioned[F.Signal] && !Read[F.Signal];
}

} // namespace unrealc
