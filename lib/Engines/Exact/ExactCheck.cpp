//===- ExactCheck.cpp - The checker's own search, as an engine ------------===//
// It is one SAT query where the formulas are bounded, and otherwise a search
// for a fair cycle with BDDs. That suits small states and deep liveness.

#include "unrealc/Engines/Engines.h"
#include "unrealc/IR/Temporal.h"

namespace unrealc::search {

namespace {
class ExactCheck : public Engine {
public:
  ExactCheck(const Question &Asked, const Deadline &Limit)
      : Engine(Limit), Asked(Asked) {}

private:
  Reply step() override {
    // Others need the one table of diagrams too, so each try starts anew.
    Effort Try(Work, std::min(Ticks, Asked.MostTicks));
    GoalResult Result = checkGoal(Asked.Links.Arch, Asked.About,
                                  Effort(Try, Effort::Endless), Asked.Checking);
    if (Result.Accepted)
      return *Result.Accepted;
    if (Result.Broken)
      return std::move(*Result.Broken);
    Ticks = llvm::SaturatingMultiply<uint64_t>(
        Ticks, reachOf(Asked.Negations).Bounded ? 32 : 4);
    return Try.left() == 0 ? Reply(Working()) : Exhausted();
  }

  Question Asked;
  uint64_t Ticks = 500'000;
};
} // namespace

Attempts planExactCheck(const Question &Asked) {
  return {attempt<ExactCheck>("exact check", 1, 0, Asked)};
}

} // namespace unrealc::search
