//===- Delivery.h - What links deliver --------------------------*- C++ -*-===//
// The interpreter of a link's cases that the search, the passes, the emitters
// and the explanations share. The checker has one of its own.

#ifndef UNREALC_IR_DELIVERY_H
#define UNREALC_IR_DELIVERY_H

#include "unrealc/IR/Counterexample.h"

namespace unrealc {

/// Calls \p Visit with each of \p Cases and the condition under which it
/// applies. \p Gates has all() and negate(), as a Context does, and \p Level
/// gives it the value of a control bit.
template <typename Logic, typename LevelFn, typename VisitFn>
void forEachCase(Logic &Gates, ArrayRef<LinkCase> Cases, LevelFn Level,
                 VisitFn Visit) {
  auto NoneEarlier = Gates.all({});
  for (const LinkCase &Case : Cases) {
    SmallVector<decltype(NoneEarlier), 2> Bits;
    for (SignalId Bit : Case.Guard)
      Bits.push_back(Level(Bit));
    auto Guard = Gates.all(Bits);
    Visit(Case, Gates.all({NoneEarlier, Guard}));
    NoneEarlier = Gates.all({NoneEarlier, Gates.negate(Guard)});
  }
}

/// The value that \p Cases deliver. \p Free gives the environment's choice, and
/// \p Earlier the value of a signal some steps ago.
template <typename Logic, typename FreeFn, typename EarlierFn>
auto deliveredValue(Logic &Gates, ArrayRef<LinkCase> Cases, FreeFn Free,
                    EarlierFn Earlier) {
  SmallVector<decltype(Free()), 2> Ways;
  forEachCase(
      Gates, Cases, [&](SignalId Bit) { return Earlier(Bit, 0); },
      [&](const LinkCase &Case, auto Applies) {
        if (Case.What != LinkCase::Silence && Applies != Gates.any({}))
          Ways.push_back(
              Gates.all({Applies, Case.What == LinkCase::Free
                                      ? Free()
                                      : Earlier(Case.Copied, Case.Delay)}));
      });
  return Gates.any(Ways);
}

/// What an input or link carries at one moment of a run.
struct Delivery {
  enum class Kind : uint8_t {
    /// What Source says at this step of this run.
    True,
    Lost,
    /// An earlier value.
    Stale,
    /// What the environment picks: an input, or a lie if Source is set.
    Chosen,
  };
  Kind What = Kind::Chosen;
  /// A constant, or a copy.
  Choice Value;
  /// The fault that decides it, or null.
  const Fault *Cause = nullptr;
  /// The output that it carries when all is well; NoIndex for an input.
  SignalId Source = NoIndex;
};

/// What \p Id carries on \p R, which is run \p Index. A choice is Chosen even
/// if it is the truth, and only a wire has a Source.
Delivery deliver(const Architecture &Arch, const Run &R, unsigned Index,
                 SignalId Id, unsigned Moment);
inline bool isChosen(const Architecture &Arch, const Run &R, SignalId Id,
                     unsigned Moment) {
  return deliver(Arch, R, 0, Id, Moment).What == Delivery::Kind::Chosen;
}

/// As deliver(), as people would tell it: a lie that is the truth is true.
class Deliveries {
public:
  Deliveries(const Architecture &Arch, const Counterexample &Proof)
      : Arch(Arch), Proof(Proof), UsualSource(Arch.usualSources()) {}

  Delivery at(unsigned Run, SignalId Id, unsigned Moment) const;

private:
  const Architecture &Arch;
  const Counterexample &Proof;
  std::vector<SignalId> UsualSource;
};

/// Counts the high ones among bits that come one by one, up to a limit.
template <typename Bit> class Counter {
public:
  explicit Counter(unsigned Limit) : Limit(Limit) {}

  /// Gives whether the limit was reached before \p Next. \p Keep may name each
  /// new gate.
  template <typename Logic, typename KeepFn>
  Bit add(Logic &Gates, Bit Next, KeepFn Keep) {
    if (AtLeast.empty())
      AtLeast.push_back(Gates.all({}));
    if (AtLeast.size() <= Limit)
      AtLeast.push_back(Gates.any({}));
    Bit WasFull = AtLeast.size() > Limit ? AtLeast[Limit] : Gates.any({});
    for (size_t Count = std::min<size_t>(Limit, AtLeast.size() - 1); Count > 0;
         --Count)
      AtLeast[Count] = Keep(
          Gates.any({AtLeast[Count], Gates.all({AtLeast[Count - 1], Next})}));
    return WasFull;
  }
  template <typename Logic> Bit add(Logic &Gates, Bit Next) {
    return add(Gates, Next, [](Bit Gate) { return Gate; });
  }

private:
  unsigned Limit;
  /// By number: whether that many were high.
  std::vector<Bit> AtLeast;
};

/// What a fair run asks of \p F, in negation normal form.
Formula fairnessOf(Context &Ctx, const Fault &F);

/// Whether \p F is a lasting liar whose signal is neither \p Mentioned nor
/// \p Read. It may as well be faulty from step 0.
bool isHiddenLiar(const Fault &F, const std::vector<bool> &Mentioned,
                  const std::vector<bool> &Read);

} // namespace unrealc

#endif // UNREALC_IR_DELIVERY_H
