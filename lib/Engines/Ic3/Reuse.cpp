//===- Reuse.cpp - What other goals have learnt ---------------------------===//

#include "Reuse.h"
#include "llvm/ADT/StringMap.h"

namespace unrealc::search {

static std::vector<Cube> cubesOf(const Invariant &Other, const Circuit &Loop,
                                 const StepClauses &Step) {
  std::vector<std::string> Names = Loop.Source.registerNames(Loop.Arch);
  llvm::StringMap<unsigned> Latches;
  for (unsigned Latch = 1; Latch < Step.FirstInput; ++Latch)
    // Each goal counts rounds of its own.
    if (unsigned Var = Loop.Variables[Step.Nodes[Latch]];
        Var < Loop.Source.Beyond[0].var())
      Latches[Names[Var]] = Latch;
  std::vector<unsigned> Own;
  for (const std::string &Name : Other.Registers)
    Own.push_back(Latches.lookup(Name));
  std::vector<Cube> Cubes;
  for (const std::vector<int> &Clause : Other.Clauses) {
    Cube Excluded;
    for (int Number : Clause)
      Excluded.push_back(2 * Own[std::abs(Number) - 1] + (Number > 0));
    // Literal 0 never holds, and 1 always does.
    llvm::erase_value(Excluded, 1U);
    sortUnique(Excluded);
    if (!Frames::hasStart(Excluded) && Excluded[0] != 0)
      Cubes.push_back(std::move(Excluded));
  }
  return Cubes;
}

/// This is Houdini (Flanagan and Leino, FME 2001): drop what a step breaks,
/// until nothing is dropped.
std::vector<Cube> inductivePart(const Invariant &Other, const Circuit &Loop,
                                const StepClauses &Step, Effort &Work) {
  std::vector<Cube> Left = cubesOf(Other, Loop, Step);
  for (size_t Before = 0; std::exchange(Before, Left.size()) != Left.size();) {
    ConeSolver Solver(Step, Work);
    Solver.addClause(Step.of(Loop.Keeps));
    for (const Cube &Excluded : Left)
      Solver.addClause(Frames::negated(Excluded));
    llvm::erase_if(Left, [&](Cube Reached) {
      for (unsigned &L : Reached)
        L = Step.next(L);
      return Solver.solve(Reached);
    });
  }
  return Left;
}

} // namespace unrealc::search
