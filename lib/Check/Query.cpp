//===- Query.cpp - Whether some system meets the clauses ------------------===//
// A system gives equal outputs for equal views. Saying so for all pairs of
// views is quadratic, and a proof needs few of them, so a pair is added only
// when a model breaks it. A model that breaks none is a system.
//
// Two messages are equal just if they are one constant, or one output that was
// written at one step from equal views. A real system can tell no more apart.

#include "Query.h"
#include "ClauseSolver.h"

namespace unrealc::checker {
namespace {

class Query {
public:
  Query(const Architecture &Arch, const Simulation &Runs, ClauseList &Gates,
        Effort &Work, uint64_t AuditTicks)
      : Arch(Arch), Runs(Runs), Gates(Gates), Work(Work),
        Solver(Gates, Work, AuditTicks) {}

  CheckResult decide();

private:
  std::vector<unsigned> viewsInModel();
  Literal sameView(unsigned A, unsigned B);
  Literal sameValue(Literal A, Literal B);
  void tieOutputs(unsigned Process, unsigned A, unsigned B);
  bool tieBrokenPairs();

  const Architecture &Arch;
  const Simulation &Runs;
  ClauseList &Gates;
  Effort &Work;
  ClauseSolver Solver;
  DenseMap<std::pair<unsigned, unsigned>, Literal> SameViews;
};

} // namespace

/// By view: a number that it shares with those that read the same values.
std::vector<unsigned> Query::viewsInModel() {
  Tuples Histories;
  std::vector<unsigned> Numbers{Histories.number({-1})};
  SmallVector<int> History;
  for (unsigned View = 1; View < Runs.views(); ++View) {
    History.assign(1, static_cast<int>(Numbers[Runs.earlier(View)]));
    for (Literal Read : Runs.lastRead(View)) {
      if (const Simulation::Decision *Sent = Runs.message(Read))
        History.append({0, static_cast<int>(Sent->Output),
                        static_cast<int>(Numbers[Sent->View])});
      else
        History.push_back(Solver.isHigh(Read) ? High : Low);
    }
    Numbers.push_back(Histories.number(History));
  }
  return Numbers;
}

Literal Query::sameValue(Literal A, Literal B) {
  const Simulation::Decision *Left = Runs.message(A), *Right = Runs.message(B);
  if (!Left && !Right)
    return Gates.equal(A, B);
  return Left && Right && Left->Output == Right->Output &&
                 Left->Step == Right->Step
             ? sameView(Left->View, Right->View)
             : Low;
}

/// \p A and \p B are views of one program, and equally long.
Literal Query::sameView(unsigned A, unsigned B) {
  SmallVector<std::pair<unsigned, unsigned>> Open;
  for (; A != B && !SameViews.count({A, B});
       A = Runs.earlier(A), B = Runs.earlier(B))
    Open.emplace_back(A, B);
  Literal Same = A == B ? High : SameViews.lookup({A, B});
  for (auto [Left, Right] : llvm::reverse(Open)) {
    SmallVector<Literal> Equalities{Same};
    for (auto [L, R] : llvm::zip(Runs.lastRead(Left), Runs.lastRead(Right)))
      Equalities.push_back(sameValue(L, R));
    Work.spend(Equalities.size());
    Same = SameViews[{Left, Right}] = Gates.all(Equalities);
  }
  return Same;
}

void Query::tieOutputs(unsigned Process, unsigned A, unsigned B) {
  Literal Same = sameView(A, B);
  for (SignalId Output : Arch.Processes[Process].Writes) {
    Literal Left = Runs.decision(Output, A), Right = Runs.decision(Output, B);
    if (Left == 0 || Right == 0 || Arch.isMessage(Output))
      continue;
    Gates.require({-Same, -Left, Right});
    Gates.require({-Same, Left, -Right});
  }
}

/// Whether the model broke any pair.
bool Query::tieBrokenPairs() {
  std::vector<unsigned> Histories = viewsInModel();
  // By output, history and value: the last view that was decided so.
  DenseMap<std::tuple<SignalId, unsigned, unsigned>, unsigned> Last;
  llvm::DenseSet<std::tuple<unsigned, unsigned, unsigned>> Tied;
  for (auto [Output, View, Value, Step] : Runs.decisions()) {
    unsigned Bit = Solver.isHigh(Value) ? 1 : 0;
    Last[{Output, Histories[View], Bit}] = View;
    auto Other = Last.find({Output, Histories[View], 1 - Bit});
    unsigned Process = Arch.Signals[Output].Writer;
    if (Other != Last.end() && Work.spend(1) &&
        Tied.insert({Process, Other->second, View}).second)
      tieOutputs(Process, Other->second, View);
  }
  return !Tied.empty();
}

CheckResult Query::decide() {
  std::optional<bool> Survives = Solver.solve();
  while (Survives == true && tieBrokenPairs())
    Survives = Solver.solve();
  if (Survives == false)
    return {Validity::Valid, ""};
  if (Survives == true)
    return {Validity::Invalid, "some system survives all the runs"};
  return {Validity::Undecided, "the SAT solver gave no answer"};
}

CheckResult refuteAllSystems(const Architecture &Arch, const Simulation &Runs,
                             ClauseList &Gates, Effort &Work,
                             uint64_t AuditTicks) {
  return Query(Arch, Runs, Gates, Work, AuditTicks).decide();
}

} // namespace unrealc::checker
