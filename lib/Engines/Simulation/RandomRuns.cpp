//===- RandomRuns.cpp - Random simulation ---------------------------------===//
// It finds the bugs that many runs have, however deep they lie.

#include "Circuit/Circuit.h"
#include <random>

namespace unrealc::search {

namespace {
class RandomRuns : public Engine {
public:
  RandomRuns(const Circuit &Loop, const Deadline &Limit)
      : Engine(Limit), Loop(Loop),
        Runs(Loop.Graph, Loop.Graph.coneOf({Loop.Keeps, Loop.Violated})) {}

private:
  Reply step() override;
  void chooseTempers();
  uint64_t draw(size_t Input);
  /// Gives the runs for which it found a step that the circuit keeps.
  uint64_t chooseStep();

  const Circuit &Loop;
  Runs64 Runs;
  std::mt19937_64 Random;
  /// By input: the runs on which it is seldom high, and those on which it is
  /// seldom low. On the others it is a fair coin.
  std::vector<uint64_t> Seldom, Mostly;
  /// By step and input.
  std::vector<std::vector<uint64_t>> History;
  unsigned Batches = 0;
};
} // namespace

void RandomRuns::chooseTempers() {
  Seldom.clear();
  Mostly.clear();
  // On some runs, all inputs lean one way.
  constexpr uint64_t AllHigh = 1, AllLow = 0xfffe;
  for (size_t Count = 0; Count < Runs.Inputs.size(); ++Count) {
    Seldom.push_back((Random() | AllLow) & ~AllHigh);
    Mostly.push_back(((Random() & Random()) | AllHigh) & ~Seldom.back());
  }
}

uint64_t RandomRuns::draw(size_t Input) {
  uint64_t Coin = Random(), Rare = Coin & Random() & Random() & ~uint64_t{3};
  return (Seldom[Input] & Rare) | (Mostly[Input] & ~Rare) |
         (~Seldom[Input] & ~Mostly[Input] & Coin);
}

uint64_t RandomRuns::chooseStep() {
  constexpr unsigned Tries = 6;
  uint64_t Kept = 0;
  for (unsigned Try = 0; Try < Tries && ~Kept; ++Try) {
    for (size_t Input = 0; Input < Runs.Inputs.size(); ++Input) {
      // Budgets and durations forbid most draws, but seldom what was just done.
      uint64_t Before = History.empty() ? 0 : History.back()[Input],
               Fresh = ~uint64_t{0};
      for (unsigned Halving = 0; Halving < Try; ++Halving)
        Fresh &= Try + 1 < Tries ? Random() : 0;
      uint64_t &Own = Runs[Runs.Inputs[Input]];
      Own =
          (Kept & Own) | (~Kept & ((Fresh & draw(Input)) | (~Fresh & Before)));
    }
    Work.spend(3 * Runs.Inputs.size());
    Runs.settle(Work);
    Kept = Runs.valueOf(Loop.Keeps);
  }
  return Kept;
}

Reply RandomRuns::step() {
  // Short runs cost least, and a few long ones reach the end of a counter.
  unsigned Length = 16U << std::min(llvm::countTrailingZeros(++Batches), 6U);
  chooseTempers();
  History.clear();
  Runs.advance(/*Reset=*/~uint64_t{0});
  for (uint64_t Alive = ~uint64_t{0};
       Alive && History.size() < Length && !Work.isOver(); Runs.advance()) {
    Alive &= chooseStep();
    std::vector<uint64_t> &Step = History.emplace_back();
    for (unsigned Node : Runs.Inputs)
      Step.push_back(Runs[Node]);
    uint64_t Hits = Alive & Runs.valueOf(Loop.Violated);
    if (!Hits)
      continue;
    Circuit::Stimulus Played(History.size());
    for (auto [High, All] : llvm::zip(Played, History))
      for (auto [Node, Bits] : llvm::zip(Runs.Inputs, All))
        if (Bits & Hits & -Hits)
          High.push_back(Node);
    if (std::optional<Trace> Found = Loop.violationIn(Played, Work))
      return std::move(*Found);
    break;
  }
  // What has not shown by now needs a solver.
  constexpr unsigned MostBatches = 4096;
  return Batches < MostBatches ? Reply(Working()) : Exhausted();
}

Attempts planSimulation(const Question &Asked) {
  return {attempt<RandomRuns>("random runs", 16, 0, std::cref(*Asked.Loop))};
}

} // namespace unrealc::search
