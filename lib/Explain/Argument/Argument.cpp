//===- Argument.cpp - A counterexample as a proof in words ----------------===//
// Where propagation stalls, splits on the value that teaches most in both
// cases. A split that one of its cases does not use is dropped.

#include "unrealc/Explain/Argument.h"

#include "Steps.h"

namespace unrealc::argument {
namespace {

/// More contradictions than this make no short argument.
constexpr size_t MostContradictions = 6;
constexpr size_t MostNestedCases = 16;

class Prover {
public:
  Prover(const Replay &Runs, Knowledge &Known, Inferences &Found)
      : Runs(Runs), Known(Known), Found(Found) {}

  /// Empty if it gives up.
  Outline refute() {
    if (Known.isContradictory()) {
      std::optional<unsigned> End = Found.addRefutation(Known, Cases);
      return End ? Outline{{*End, 0}} : Outline{};
    }
    std::optional<Value> Pivot =
        Cases.size() < MostNestedCases ? choosePivot() : std::nullopt;
    return Pivot ? splitOn(*Pivot) : Outline{};
  }

private:
  Outline splitOn(Value Pivot) {
    Outline Whole;
    // The case of one value comes before that of all others.
    Value First = Runs.wordOf(Pivot).size() > 1 ? High : Low;
    for (Value Level : {First, First ^ 1}) {
      unsigned Case = Found.addCase({Pivot, Level});
      Outline Inside;
      Cases.push_back(Case);
      Known.suppose({Pivot, Level}, [&] { Inside = refute(); });
      Cases.pop_back();
      if (llvm::none_of(Inside, [&](Landmark Mark) {
            return llvm::is_contained(Found[Mark.Index].Cases, Case);
          }))
        return Inside;
      Whole.push_back({Case, 0});
      for (Landmark Mark : Inside)
        Whole.push_back({Mark.Index, Mark.Level + 1});
    }
    // Each split adds one contradiction and two cases.
    return Whole.size() < 3 * MostContradictions ? Whole : Outline{};
  }

  /// How much follows from \p Case; a contradiction counts most.
  uint64_t gainOf(Equation Case) {
    size_t Before = Known.deductions().size();
    uint64_t Gain = 0;
    Known.suppose(Case, [&] {
      Gain = Known.isContradictory() ? Decisive
                                     : Known.deductions().size() - Before;
    });
    return Gain;
  }

  std::optional<Value> choosePivot() {
    std::optional<Value> Best;
    uint64_t BestGain = 0;
    for (Value V : Known.unknowns()) {
      if (Known.isExhausted())
        return std::nullopt;
      uint64_t Gain = gainOf({V, Low}) * gainOf({V, High});
      if (Gain == Decisive * Decisive)
        return V;
      if (Gain > BestGain) {
        Best = V;
        BestGain = Gain;
      }
    }
    return Best;
  }

  static constexpr uint64_t Decisive = 1U << 30;

  const Replay &Runs;
  Knowledge &Known;
  Inferences &Found;
  std::vector<unsigned> Cases;
};

} // namespace
} // namespace unrealc::argument

namespace unrealc {

std::vector<ArgumentStep> argue(const Architecture &Arch,
                                const Counterexample &Proof, uint64_t Ticks,
                                const Deadline &Limit) {
  using namespace argument;
  constexpr uint64_t MostCells = 1U << 24;
  if (Limit.hasPassed() ||
      Replay::slotsOf(Arch) * Proof.Runs.size() * Proof.Depth > MostCells)
    return {};
  Effort Work(Limit, Ticks);
  Replay Runs(Arch, Proof);
  Obligations Duties(Runs, Work);
  Knowledge Known(Runs, Duties, Work);
  Known.studyRuns();
  Inferences Found(Runs, Duties);
  Outline Plan = Prover(Runs, Known, Found).refute();
  return arrangeSteps(Runs, Found, Plan);
}

} // namespace unrealc
