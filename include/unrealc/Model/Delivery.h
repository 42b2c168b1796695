//===- Delivery.h - What links deliver --------------------------*- C++ -*-===//
// The interpreter of a link's cases that the engines, the passes, the emitters
// and the explanations share. The checker has one of its own.

#ifndef UNREALC_MODEL_DELIVERY_H
#define UNREALC_MODEL_DELIVERY_H

#include "unrealc/IR/Gates.h"
#include "unrealc/IR/Trace.h"

namespace unrealc {

/// Calls \p Visit with each of \p Cases and the condition under which it
/// applies. \p Level gives \p Gates the value of a control bit.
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

/// Where an input or link takes its value from at one moment. Exactly one of
/// the conditions holds.
template <typename Logic> struct Route {
  using Bit = typename Logic::Bit;
  struct Copy {
    /// An output, or the link itself.
    SignalId Signal;
    unsigned Delay;
    Bit Applies;
  };

  explicit Route(Logic &Gates)
      : Gates(Gates), Chosen(Gates.level(false)), Lost(Chosen) {}

  /// Where \p When holds, \p Cases decide.
  template <typename LevelFn>
  void add(ArrayRef<LinkCase> Cases, LevelFn Level, Bit When) {
    forEachCase(Gates, Cases, Level, [&](const LinkCase &Case, Bit Applies) {
      Bit &Known = conditionOf(Case);
      Known = Gates.any({Known, Gates.all({When, Applies})});
    });
  }

  /// What arrives. \p Free gives the environment's choice, and \p Earlier the
  /// value of a signal some steps ago.
  template <typename FreeFn, typename EarlierFn>
  Bit value(FreeFn Free, EarlierFn Earlier) const {
    SmallVector<Bit, 2> Ways;
    if (Chosen != Gates.level(false))
      Ways.push_back(Gates.all({Chosen, Free()}));
    for (const Copy &C : Copies)
      Ways.push_back(Gates.all({C.Applies, Earlier(C.Signal, C.Delay)}));
    return Gates.any(Ways);
  }

  Logic &Gates;
  /// The environment picks the value.
  Bit Chosen;
  Bit Lost;
  SmallVector<Copy, 1> Copies;

private:
  Bit &conditionOf(const LinkCase &Case) {
    if (Case.What != LinkCase::Copy)
      return Case.What == LinkCase::Free ? Chosen : Lost;
    for (Copy &C : Copies)
      if (C.Signal == Case.Copied && C.Delay == Case.Delay)
        return C.Applies;
    Copies.push_back({Case.Copied, Case.Delay, Gates.level(false)});
    return Copies.back().Applies;
  }
};

/// The one of \p Cases that applies where the control bits are known.
template <typename LevelFn>
const LinkCase &caseThatApplies(ArrayRef<LinkCase> Cases, LevelFn IsHigh) {
  return *llvm::find_if(Cases, [&](const LinkCase &Case) {
    return llvm::all_of(Case.Guard, IsHigh);
  });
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

/// What the environment does on \p Whole, as a certificate has it.
Counterexample choicesOf(const Architecture &Arch, const Trace &Whole);

/// The faults that \p R picks, and that never rise.
std::vector<const Fault *> idlePicks(const Architecture &Arch, const Run &R);

} // namespace unrealc

#endif // UNREALC_MODEL_DELIVERY_H
