//===- ConeSolver.cpp - A SAT solver for very many small queries ----------===//

#include "ConeSolver.h"

namespace unrealc::search {

ConeSolver::ConeSolver(const StepClauses &Step, Effort &Work)
    : Step(Step), Work(Work), Guard(2 * Step.variables()) {
  size_t Count = Step.variables() + 1;
  Watches.resize(2 * Count);
  Values.resize(2 * Count);
  FailedIn.resize(2 * Count);
  InConeUntil.resize(Count);
  Reasons.resize(Count, None);
  LevelOf.resize(Count);
  PlaceInHeap.resize(Count, NoIndex);
  Phases.resize(Count, 1);
  Seen.resize(Count);
  Activity.resize(Count);
  InConeUntil[0] = InConeUntil[Guard / 2] = Always;
  assign(1, None);
  for (const std::vector<StepClauses::Clause> &Gate : Step.Definitions)
    for (const StepClauses::Clause &C : Gate)
      if (Ref Added = addAtRoot(C); Added != None)
        Kept.push_back(Added);
  Work.hold(2 * Arena.size() + 10 * Count);
}

ConeSolver::Ref ConeSolver::attach(ArrayRef<Lit> Lits) {
  Ref C = Arena.size();
  Arena.insert(Arena.end(), {unsigned(Lits.size()), 0});
  llvm::append_range(Arena, Lits);
  Watches[Lits[0]].push_back({C, Lits[1]});
  Watches[Lits[1]].push_back({C, Lits[0]});
  return C;
}

/// Gives None if the clause need not be stored.
ConeSolver::Ref ConeSolver::addAtRoot(ArrayRef<Lit> Lits) {
  Scratch.clear();
  for (Lit L : Lits) {
    if (Values[L] > 0)
      return None;
    if (Values[L] == 0)
      Scratch.push_back(L);
  }
  sortUnique(Scratch);
  if (Scratch.size() > 1)
    return attach(Scratch);
  if (!Scratch.empty())
    assign(Scratch[0], None);
  IsInconsistent |= Scratch.empty() || propagate() != None;
  return None;
}

void ConeSolver::addClause(ArrayRef<Lit> Lits) {
  endQuery();
  widenCone(Lits, Always);
  Lasting = Cone.size();
  if (Ref Added = addAtRoot(Lits); Added != None)
    Kept.push_back(Added);
}

void ConeSolver::widenCone(ArrayRef<Lit> Roots, uint64_t Until) {
  auto Enter = [&](unsigned Var) {
    if (InConeUntil[Var] < Until) {
      InConeUntil[Var] = Until;
      Cone.push_back(Var);
    }
  };
  size_t First = Cone.size();
  for (Lit L : Roots)
    Enter(L / 2);
  for (size_t Next = First; Next < Cone.size(); ++Next)
    for (unsigned Operand : Step.Operands[Cone[Next]])
      Enter(Operand);
  Work.spend(5 + Cone.size() - First);
}

void ConeSolver::assign(Lit L, Ref Reason) {
  Values[L] = 1;
  Values[L ^ 1] = -1;
  Reasons[L / 2] = Reason;
  LevelOf[L / 2] = level();
  Trail.push_back(L);
}

void ConeSolver::backtrack(unsigned Level) {
  if (Level >= level())
    return;
  for (; Trail.size() > Levels[Level]; Trail.pop_back()) {
    Lit L = Trail.back();
    Values[L] = Values[L ^ 1] = 0;
    Phases[L / 2] = L & 1;
    if (HasHeap && PlaceInHeap[L / 2] == NoIndex && L / 2 != Guard / 2) {
      Heap.push_back(L / 2);
      siftUp(Heap.size() - 1);
    }
  }
  Levels.resize(Level);
  Propagated = Trail.size();
}

ConeSolver::Ref ConeSolver::propagate() {
  // What holds at the root holds for every cone.
  const uint64_t Query = level() == 0 ? 0 : Queries;
  auto IsOfNoUse = [&](Lit L) {
    return Values[L] > 0 || InConeUntil[L / 2] < Query;
  };
  Ref Conflict = None;
  uint64_t Visits = 0;
  while (Propagated < Trail.size() && Conflict == None) {
    Lit False = Trail[Propagated++] ^ 1;
    std::vector<Watcher> &List = Watches[False];
    Watcher *Out = List.data(), *In = Out, *End = In + List.size();
    Visits += 4 + List.size();
    while (In != End) {
      Watcher W = *Out++ = *In++;
      if (IsOfNoUse(W.Blocker))
        continue;
      llvm::MutableArrayRef<Lit> Lits = literalsOf(W.Clause);
      Lit Other = Lits[0] ^ Lits[1] ^ False;
      Out[-1].Blocker = Other;
      if (IsOfNoUse(Other))
        continue;
      Visits += 3;
      Lits[0] = Other;
      Lit *Spare = std::find_if(Lits.begin() + 2, Lits.end(),
                                [&](Lit L) { return Values[L] >= 0; });
      Lits[1] = Spare == Lits.end() ? False : std::exchange(*Spare, False);
      if (Spare != Lits.end()) {
        Watches[Lits[1]].push_back(*--Out);
      } else if (Values[Other] == 0) {
        assign(Other, W.Clause);
      } else {
        Conflict = W.Clause;
        break;
      }
    }
    List.resize(std::copy(In, End, Out) - List.data());
  }
  Work.spend(Visits / 3);
  return Conflict;
}

void ConeSolver::siftUp(unsigned Place) {
  unsigned Var = Heap[Place];
  for (; Place > 0 && Activity[Heap[(Place - 1) / 2]] < Activity[Var];
       Place = (Place - 1) / 2)
    PlaceInHeap[Heap[Place] = Heap[(Place - 1) / 2]] = Place;
  PlaceInHeap[Heap[Place] = Var] = Place;
}

void ConeSolver::siftDown(unsigned Place) {
  unsigned Var = Heap[Place];
  for (unsigned Child; (Child = 2 * Place + 1) < Heap.size(); Place = Child) {
    Child += Child + 1 < Heap.size() &&
             Activity[Heap[Child + 1]] > Activity[Heap[Child]];
    if (Activity[Heap[Child]] <= Activity[Var])
      break;
    PlaceInHeap[Heap[Place] = Heap[Child]] = Place;
  }
  PlaceInHeap[Heap[Place] = Var] = Place;
}

void ConeSolver::bump(unsigned Var) {
  constexpr double Huge = 1e100;
  if ((Activity[Var] += Increment) > Huge) {
    for (double &Each : Activity)
      Each /= Huge;
    Increment /= Huge;
  }
  if (PlaceInHeap[Var] != NoIndex)
    siftUp(PlaceInHeap[Var]);
}

/// Gives 0 if the whole cone has values.
ConeSolver::Lit ConeSolver::pickBranch() {
  if (!std::exchange(HasHeap, true)) {
    for (unsigned Var : Cone)
      if (Values[2 * Var] == 0) {
        PlaceInHeap[Var] = Heap.size();
        Heap.push_back(Var);
      }
    for (unsigned Place = Heap.size() / 2; Place-- > 0;)
      siftDown(Place);
    Work.spend(Cone.size() / 2 + 2 * Heap.size());
  }
  while (!Heap.empty()) {
    unsigned Var = Heap[0];
    Heap[0] = Heap.back();
    Heap.pop_back();
    if (!Heap.empty())
      siftDown(0);
    PlaceInHeap[Var] = NoIndex;
    if (Values[2 * Var] == 0)
      return 2 * Var + Phases[Var];
  }
  return 0;
}

/// Whether the other literals of the clause that is being learnt imply \p L.
bool ConeSolver::isImplied(Lit L) {
  return Reasons[L / 2] != None &&
         llvm::all_of(literalsOf(Reasons[L / 2]), [&](Lit Other) {
           return Seen[Other / 2] || LevelOf[Other / 2] == 0;
         });
}

/// Learns the clause of the first unique implication point, and jumps back.
void ConeSolver::learnFrom(Ref Conflict) {
  SmallVector<Lit, 32> Earlier;
  Lit Pivot = 0;
  size_t Place = Trail.size();
  for (unsigned Open = 0;; Conflict = Reasons[Pivot / 2]) {
    Arena[Conflict + 1] = Queries;
    for (Lit L : literalsOf(Conflict)) {
      if (L == Pivot || Seen[L / 2] || LevelOf[L / 2] == 0)
        continue;
      Seen[L / 2] = true;
      bump(L / 2);
      if (LevelOf[L / 2] == level())
        ++Open;
      else
        Earlier.push_back(L);
    }
    while (!Seen[(Pivot = Trail[--Place]) / 2])
      continue;
    Seen[Pivot / 2] = false;
    if (--Open == 0)
      break;
  }
  Work.spend(40 + Trail.size() - Place + 4 * Earlier.size());
  Scratch.assign(1, Pivot ^ 1);
  llvm::copy_if(Earlier, std::back_inserter(Scratch),
                [&](Lit L) { return !isImplied(L); });
  for (Lit L : Earlier)
    Seen[L / 2] = false;
  Increment /= 0.95;
  if (Scratch.size() == 1) {
    backtrack(0);
    return assign(Scratch[0], None);
  }
  std::iter_swap(
      Scratch.begin() + 1,
      std::max_element(Scratch.begin() + 1, Scratch.end(), [&](Lit A, Lit B) {
        return LevelOf[A / 2] < LevelOf[B / 2];
      }));
  backtrack(LevelOf[Scratch[1] / 2]);
  Ref Added = attach(Scratch);
  Arena[Added + 1] = Queries;
  (llvm::is_contained(Scratch, Guard ^ 1) ? OfQuery : Learnt).push_back(Added);
  assign(Scratch[0], Added);
}

void ConeSolver::explainFailure(Lit Assumption) {
  FailedIn[Assumption] = Queries;
  if (LevelOf[Assumption / 2] == 0)
    return;
  Seen[Assumption / 2] = true;
  for (size_t Place = Trail.size(); Place-- > Levels[0];) {
    Lit L = Trail[Place];
    if (!Seen[L / 2])
      continue;
    if (Reasons[L / 2] == None)
      FailedIn[L] = Queries;
    else
      for (Lit Other : literalsOf(Reasons[L / 2]))
        Seen[Other / 2] = LevelOf[Other / 2] > 0;
    Seen[L / 2] = false;
  }
}

bool ConeSolver::search(ArrayRef<Lit> Assumptions) {
  for (uint64_t Conflicts = 0, RestartAt = 100;;) {
    if (Ref Conflict = propagate(); Conflict != None) {
      IsInconsistent = level() == 0;
      if (IsInconsistent || Work.stopped())
        return false;
      learnFrom(Conflict);
      ++Conflicts;
    } else if (Conflicts >= RestartAt) {
      RestartAt += RestartAt / 2;
      backtrack(Assumptions.size());
    } else if (level() < Assumptions.size()) {
      Lit Next = Assumptions[level()];
      if (Values[Next] < 0)
        return explainFailure(Next), false;
      Levels.push_back(Trail.size());
      if (Values[Next] == 0)
        assign(Next, None);
    } else if (Lit Next = pickBranch()) {
      Levels.push_back(Trail.size());
      assign(Next, None);
    } else {
      return true;
    }
  }
}

void ConeSolver::endQuery() {
  HasHeap = false;
  for (unsigned Var : Heap)
    PlaceInHeap[Var] = NoIndex;
  Heap.clear();
  backtrack(0);
  Cone.resize(Lasting);
  for (Ref C : OfQuery) {
    for (Lit L : literalsOf(C).take_front(2))
      llvm::erase_if(Watches[L], [&](Watcher W) { return W.Clause == C; });
    Garbage += 2 + Arena[C];
  }
  OfQuery.clear();
  // The guard occurs only negated, so nothing else follows from its being low.
  if (Values[Guard] != 0) {
    Values[Guard] = Values[Guard ^ 1] = 0;
    llvm::erase_value(Trail, Guard ^ 1);
    Propagated = Trail.size();
  }
}

/// Drops the learnt clauses that have been idle longest, and those that hold.
void ConeSolver::collectGarbage() {
  if (Learnt.size() > MostLearnt) {
    llvm::stable_sort(
        Learnt, [&](Ref A, Ref B) { return Arena[A + 1] > Arena[B + 1]; });
    Learnt.resize(MostLearnt / 2);
    MostLearnt += MostLearnt / 32;
  }
  std::vector<unsigned> Old = std::exchange(Arena, {});
  for (std::vector<Watcher> &List : Watches)
    List.clear();
  for (std::vector<Ref> *Clauses : {&Kept, &Learnt})
    for (Ref C : std::exchange(*Clauses, {}))
      if (Ref Moved = addAtRoot({&Old[C + 2], Old[C]}); Moved != None) {
        Arena[Moved + 1] = Old[C + 1];
        Clauses->push_back(Moved);
      }
  Garbage = 0;
  Work.spend(2 * Old.size());
}

bool ConeSolver::solve(ArrayRef<Lit> Assumptions, ArrayRef<Lit> Once) {
  endQuery();
  ++Queries;
  if (Learnt.size() > MostLearnt || Garbage > Arena.size() / 2)
    collectGarbage();
  Assumed.clear();
  if (!Once.empty()) {
    Assumed.assign(Once.begin(), Once.end());
    Assumed.push_back(Guard ^ 1);
    if (Ref Added = addAtRoot(Assumed); Added != None)
      OfQuery.push_back(Added);
    Assumed.assign(1, Guard);
  }
  llvm::append_range(Assumed, Assumptions);
  widenCone(Assumptions, Queries);
  widenCone(Once, Queries);
  return !IsInconsistent && search(Assumed);
}

} // namespace unrealc::search
