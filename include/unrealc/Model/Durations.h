//===- Durations.h - When a fault may be high -------------------*- C++ -*-===//

#ifndef UNREALC_MODEL_DURATIONS_H
#define UNREALC_MODEL_DURATIONS_H

#include "unrealc/IR/Counterexample.h"
#include "llvm/ADT/SmallBitVector.h"

namespace unrealc {

/// Steps in a row at which `faulty` has one level.
struct Stretch {
  bool High;
  unsigned Steps = 1;
};

/// At the step after `faulty` has gone through Past, the control bit Bit has
/// the level High. Past starts high, and is read as an automaton with a state
/// for each of its steps.
struct Demand {
  SmallVector<Stretch, 2> Past;
  SignalId Bit;
  bool High;
  /// And at all later steps. Past then ends at that level.
  bool ForGood = false;
};

/// What a fair run asks of `faulty`.
enum class Recovery : uint8_t { None, AgainAndAgain, ForGood };

/// Every prefix that meets the demands extends to a fair run that does.
struct FaultLimits {
  SmallVector<Demand, 2> Demands;
  Recovery Fairness = Recovery::None;
};
FaultLimits limitsOf(const Fault &F);

/// The moments after which \p D is due. \p Time
/// has sets of moments, of any type, and these operations on them:
///   high():               those at which `faulty` is high;
///   then(Set, Level, N):  those that end N steps at Level, right after one of
///   Set; onwards(Set):         those of Set, and all later ones.
template <typename Moments> auto whereDue(const Demand &D, Moments &Time) {
  auto Ends = Time.high();
  for (const Stretch &S : D.Past)
    if (unsigned Steps = S.Steps - (&S == D.Past.begin() ? 1 : 0))
      Ends = Time.then(Ends, S.High, Steps);
  return D.ForGood ? Time.onwards(Ends) : Ends;
}

/// whereDue() on known levels of `faulty`, by step.
llvm::SmallBitVector stepsDue(const Demand &D,
                              const llvm::SmallBitVector &High);

/// Whether the first \p Steps levels of the control bits of \p F meet its
/// demands.
bool keepsLimits(const Fault &F, unsigned Steps,
                 function_ref<bool(SignalId, unsigned Step)> IsHigh);

/// Whether no demand ends a stretch of \p F, though fairness may.
bool mayStayHigh(const Fault &F);

/// What a legal run asks of the control bits of \p F.
Formula legalityOf(Context &Ctx, const Fault &F);
/// What a fair run asks of \p F, in negation normal form.
Formula fairnessOf(Context &Ctx, const Fault &F);

/// Whether \p R, a run of the machine \p Proof, can keep a fault from
/// recovering.
bool mayBeUnfair(const Architecture &Arch, const Counterexample &Proof,
                 const Run &R);
/// Lets \p Proof count unfair runs only if it can have any, since that takes a
/// later version of certificates.
void countUnfairRunsIfAny(const Architecture &Arch, Counterexample &Proof);

/// Whether \p F is a lasting liar whose signal is neither \p Mentioned nor
/// \p Read. It may as well be faulty from step 0.
bool isHiddenLiar(const Fault &F, const std::vector<bool> &Mentioned,
                  const std::vector<bool> &Read);

} // namespace unrealc

#endif // UNREALC_MODEL_DURATIONS_H
