//===- Generalizer.cpp - From a blocked state to lemmas -------------------===//

#include "Generalizer.h"
#include <set>

namespace unrealc::search {

Generalizer::Generalizer(const Circuit &Loop, const StepClauses &Step,
                         Frames &Known, Effort &Work)
    : Step(Step), Known(Known), Work(Work), Keeps(Step.of(Loop.Keeps)),
      Lifter(Step, Work), Activity(Step.FirstInput) {

  for (Swap &Each : guessSwaps(Loop, Step))
    Guesses.push_back({std::move(Each)});
}

/// The most active first.
void Generalizer::sortByActivity(Cube &Lits) const {
  llvm::sort(Lits, [&](Lit A, Lit B) {
    return std::pair(Activity[A / 2], A) > std::pair(Activity[B / 2], B);
  });
}

Cube Generalizer::after(const Cube &States) const {
  Cube Next = States;
  sortByActivity(Next);
  for (Lit &L : Next)
    L = Step.next(L);
  return Next;
}

bool Generalizer::isBlocked(Cube &States, unsigned Frame) {
  ConeSolver &Before = Known.solver(Frame - 1);
  if (Before.solve(after(States), Frames::negated(States)))
    return false;
  Cube Core;
  llvm::copy_if(States, std::back_inserter(Core),
                [&](Lit L) { return Before.failed(Step.next(L)); });
  if (Frames::hasStart(Core)) {
    sortByActivity(States);
    Lit High = *llvm::find_if(States, [](Lit L) { return (L & 1) == 0; });
    Core.insert(llvm::lower_bound(Core, High), High);
  }
  States = std::move(Core);
  return true;
}

Cube Generalizer::lift(const ConeSolver &From, ArrayRef<Lit> Targets,
                       std::vector<unsigned> *HighInputs) {
  Cube Assumed, Latches, Missed{Keeps ^ 1};
  for (unsigned Var = 1; Var < Step.FirstGate; ++Var) {
    bool IsHigh = From.holds(2 * Var);
    if (IsHigh || From.holds(2 * Var + 1))
      (Step.isLatch(Var) ? Latches : Assumed).push_back(2 * Var + !IsHigh);
    if (IsHigh && HighInputs && !Step.isLatch(Var))
      HighInputs->push_back(Step.Nodes[Var]);
  }
  Work.spend(Step.FirstGate + 4 * Latches.size());
  for (Lit L : Targets)
    Missed.push_back(L ^ 1);
  sortByActivity(Latches);
  llvm::append_range(Assumed, Latches);
  if (!Lifter.solve(Assumed, Missed))
    llvm::erase_if(Latches, [&](Lit L) { return !Lifter.failed(L); });
  llvm::sort(Latches);
  return Latches;
}

/// Whether some part of \p States that keeps \p Needed is blocked, and then
/// that part. This is Hassan, Bradley and Somenzi's ctgDown (FMCAD 2013).
bool Generalizer::narrows(Cube &States, unsigned Frame, const Cube &Needed,
                          bool MayBlockOthers) {
  constexpr unsigned MostOthers = 3;
  for (unsigned Others = 0; !Frames::hasStart(States);) {
    if (isBlocked(States, Frame))
      return true;
    const ConeSolver &Before = Known.solver(Frame - 1);
    Cube Joined;
    llvm::copy_if(States, std::back_inserter(Joined),
                  [&](Lit L) { return Before.holds(L); });
    bool LosesNeeded = llvm::any_of(Needed, [&](Lit L) {
      return llvm::is_contained(States, L) && !Before.holds(L);
    });
    if (MayBlockOthers && Frame > 1 && Others++ < MostOthers) {
      Cube Obstacle = lift(Before, after(States));
      if (!Frames::hasStart(Obstacle) && isBlocked(Obstacle, Frame - 1)) {
        dropLiterals(Obstacle, Frame - 1, /*MayBlockOthers=*/false);
        pushAndAdd(std::move(Obstacle), Frame - 1);
        continue;
      }
    }
    if (LosesNeeded)
      return false;
    Others = 0;
    States = std::move(Joined);
  }
  return false;
}

void Generalizer::dropLiterals(Cube &States, unsigned Frame,
                               bool MayBlockOthers) {
  Cube Order = States, Needed;
  sortByActivity(Order);
  // Those that say most go first.
  std::map<Lit, size_t> Strength;
  for (Lit L : Order)
    Strength[L] = Known.consequencesOf(L, Frame).size();
  llvm::stable_sort(Order,
                    [&](Lit A, Lit B) { return Strength[A] < Strength[B]; });
  for (Lit L : llvm::reverse(Order)) {
    Cube Fewer = States;
    llvm::erase_value(Fewer, L);
    if (Fewer.size() == States.size())
      continue;
    if (narrows(Fewer, Frame, Needed, MayBlockOthers))
      States = std::move(Fewer);
    else
      Needed.push_back(L);
  }
}

/// Trades literals for ones that they imply: "is blue" for "is not red", say. A
/// lemma about k processes would otherwise come in 2^k spellings.
bool Generalizer::weaken(Cube &States, unsigned Frame) {
  bool HasChanged = false;
  llvm::SmallDenseSet<Lit, 32> Left;
  for (Cube Open = States; !Open.empty();) {
    Lit L = Open.pop_back_val();
    for (Lit Weaker : Known.consequencesOf(L, Frame)) {
      if (!llvm::is_contained(States, L))
        break;
      // Of two that are equivalent, the lesser stands for both.
      if (Left.contains(Weaker) || llvm::is_contained(States, Weaker ^ 1) ||
          (Weaker > L &&
           llvm::is_contained(Known.consequencesOf(Weaker, Frame), L)))
        continue;
      Cube Wider = States;
      *llvm::find(Wider, L) = Weaker;
      sortUnique(Wider);
      if (Frames::hasStart(Wider) || !isBlocked(Wider, Frame))
        continue;
      States = std::move(Wider);
      Left.insert(L);
      Open.push_back(Weaker);
      HasChanged = true;
    }
  }
  return HasChanged;
}

/// What holds of one process mostly holds of those like it. Each image costs
/// one query, where finding it would cost hundreds.
void Generalizer::addImages(const Cube &States, unsigned Frame) {
  constexpr size_t MostImages = 2000;
  std::set<Cube> Seen{States};
  std::vector<Cube> Open{States};
  for (size_t Next = 0; Next < Open.size() && Open.size() < MostImages; ++Next)
    for (Guess &G : Guesses) {
      Cube Image;
      for (Lit L : Open[Next])
        if (unsigned Latch = G.Images[L / 2]; Latch != NoIndex)
          Image.push_back(2 * Latch + (L & 1));
      llvm::sort(Image);
      Work.spend(20 + 2 * Image.size());
      // The images under a near symmetry that do hold are mostly ballast.
      if (G.Misses > 8 + G.Hits / 4 || Image.size() < States.size() ||
          !Seen.insert(Image).second)
        continue;
      if (Cube Core = Image; !Known.latestExcluding(Image, Frame)) {
        if (!isBlocked(Core, Frame)) {
          ++G.Misses;
          continue;
        }
        ++G.Hits;
        Known.add(Core, Frame);
        // The frames must stay symmetric, or later images will fail.
        if (Seen.insert(Core).second)
          Image = std::move(Core);
      }
      Open.push_back(std::move(Image));
    }
}

unsigned Generalizer::pushAndAdd(Cube States, unsigned Frame) {
  if (weaken(States, Frame))
    dropLiterals(States, Frame, /*MayBlockOthers=*/false);
  while (Frame < Known.last() && isBlocked(States, Frame + 1))
    ++Frame;

  Known.add(States, Frame);
  for (Lit L : States)
    Activity[L / 2] += Increment;
  if (constexpr double Huge = 1e100; (Increment /= 0.99) > Huge) {
    for (double &Each : Activity)
      Each /= Huge;
    Increment /= Huge;
  }

  addImages(States, Frame);
  return Frame;
}

void Generalizer::push(Cube States, unsigned Frame) {
  size_t Size = States.size();
  if (Known.latestExcluding(States, Frame) || !isBlocked(States, Frame))
    return;
  Known.add(States, Frame, States.size() == Size ? Frame : 1);
  if (States.size() < Size)
    addImages(States, Frame);
}

unsigned Generalizer::learn(Cube States, unsigned Frame) {
  dropLiterals(States, Frame, /*MayBlockOthers=*/true);
  return pushAndAdd(std::move(States), Frame);
}

} // namespace unrealc::search
