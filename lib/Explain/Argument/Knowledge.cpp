//===- Knowledge.cpp - What follows about the system without a case split -===//

#include "Knowledge.h"

namespace unrealc::argument {

Knowledge::Knowledge(const Replay &Runs, Obligations &Duties, Effort &Work)
    : Runs(Runs), Duties(Duties), Work(Work), Sizes(Runs.end() / 2, 1) {
  for (Value V = 0; V < Runs.end(); V += 2)
    Parents.push_back(V);
  // A few looks at each obligation are free.
  for (const Obligation &Duty : Duties.all())
    Work.allowMore(16 * Duty.Nodes.size());
}

Value Knowledge::classOf(Value V) const {
  V = Runs.earliest(V);
  while (Parents[V / 2] != plain(V))
    V = Parents[V / 2] ^ (V & 1);
  return V;
}

void Knowledge::learn(Deduction New) {
  Value Root = classOf(New.Says.first);
  Value Child = classOf(New.Says.second);
  if (Contradictory || Root == Child)
    return;
  Deductions.push_back(std::move(New));
  Contradictory = plain(Root) == plain(Child);
  if (Contradictory)
    return;
  if (isConstant(Child) ||
      (!isConstant(Root) && Sizes[Child / 2] > Sizes[Root / 2]))
    std::swap(Root, Child);
  Parents[Child / 2] = Root ^ (Child & 1);
  Sizes[Root / 2] += Sizes[Child / 2];
  Merged.push_back(Child / 2);
}

bool Knowledge::apply(const Obligation &Duty) {
  SmallVector<Value, 8> Classes;
  for (Value Atom : Duty.Atoms)
    Classes.push_back(classOf(Atom));
  Consequences Result = Duties.evaluate(Duty, Classes);
  if (Result.Broken)
    Result.Forced.push_back({Low, High});
  if (Result.Forced.empty())
    return Result.Met;
  auto Then =
      std::make_shared<std::vector<Value>>(Classes.begin(), Classes.end());
  for (Equation Says : Result.Forced)
    learn({ArgumentStep::Kind::Requirement, Says, &Duty, Then});
  return false;
}

void Knowledge::applyObligations() {
  size_t Known = 0;
  do {
    Known = Deductions.size();
    llvm::erase_if(Open, [&](const Obligation *Duty) {
      return !Contradictory && !Work.stopped() && apply(*Duty);
    });
  } while (Known < Deductions.size() && !isExhausted());
}

void Knowledge::saturate() {
  applyObligations();
  while (!Contradictory && !isExhausted()) {
    size_t Known = Deductions.size();
    Work.spend(2 * uint64_t{Runs.end()});
    Runs.matchViews([&](Value V) { return classOf(V); },
                    [&](Equation Says) {
                      learn({ArgumentStep::Kind::SameView, Says});
                    });
    if (Known == Deductions.size())
      return;
    applyObligations();
  }
}

void Knowledge::studyRuns() {
  for (const Obligation &Duty : Duties.all()) {
    if (!Open.empty() && Open.back()->Run != Duty.Run)
      applyObligations();
    Open.push_back(&Duty);
  }
  saturate();
}

void Knowledge::suppose(Equation Case, function_ref<void()> Inside) {
  assert(!Contradictory);
  size_t Known = Deductions.size();
  std::vector<const Obligation *> WereOpen = Open;
  learn({ArgumentStep::Kind::Case, Case});
  saturate();
  Inside();
  for (; Merged.size() > Known; Merged.pop_back()) {
    unsigned Child = Merged.back();
    Sizes[Parents[Child] / 2] -= Sizes[Child];
    Parents[Child] = 2 * Child;
  }
  Deductions.resize(Known);
  Open = std::move(WereOpen);
  Contradictory = false;
}

std::vector<Value> Knowledge::unknowns() const {
  std::vector<Value> Candidates = Runs.heardValues();
  for (const Obligation *Duty : Open)
    llvm::append_range(Candidates, Duty->Atoms);
  Work.spend(2 * Candidates.size());
  llvm::DenseSet<Value> Seen{Low};
  std::vector<Value> Result;
  for (Value V : Candidates)
    if (Seen.insert(plain(classOf(V))).second)
      Result.push_back(plain(V));
  return Result;
}

} // namespace unrealc::argument
