//===- Vacuity.cpp - Scenarios that ask for nothing -----------------------===//
// An assumption counts as met unless a prefix settles that it is broken, and a
// link with a fault carries anything. Both only help the environment, so if it
// still cannot meet the assumptions, it cannot on any whole run.
//
// The system's attempts are outputs fixed in advance, which any architecture
// can write. Each attempt must defeat all environments that answered earlier
// ones.

#include "unrealc/Diagnose/Vacuity.h"

#include "unrealc/Engines/SatProblem.h"
#include "unrealc/Model/NormalForm.h"
#include "unrealc/Model/Settle.h"

#include "llvm/ADT/MapVector.h"

namespace unrealc {

constexpr uint64_t MostTicks = 2'000'000;
constexpr unsigned MostAttempts = 16, MostConflicts = 1000;
/// Steps looked at beyond twice the furthest offset that an assumption names.
constexpr unsigned ExtraSteps = 6;
constexpr uint64_t VacuitySetUpTicks = 5'000, VacuityValueTicks = 20;

namespace {
/// The assumptions of one scenario, unrolled.
class AssumptionGame {
public:
  AssumptionGame(const Architecture &Arch, const Scenario &S,
                 ArrayRef<Formula> Negations, unsigned Depth, Effort &Work)
      : Arch(Arch), S(S), Environment(Work), System(Work) {
    Settler Unroller(Unrolled, Depth, [&](SignalId Id, unsigned Step) {
      return atom(Id, Step);
    });
    for (Formula Negation : Negations)
      Broken.push_back(Unroller.at(Negation, 0));
    // Processes that run one program can only plan the same.
    std::vector<SignalId> Shared = Arch.programOutputs();
    DenseMap<std::pair<SignalId, unsigned>, Lit> Plans;
    for (auto [Id, Step] : llvm::make_first_range(Atoms)) {
      Played.push_back(Environment.fresh());
      Lit &Plan = Plans[{Shared[Id], Step}];
      Planned.push_back(Plan = Plan ? Plan : System.fresh());
    }
    for (Lit L : encode(Environment, Played))
      Met.push_back(-L);
  }

  bool cannotBeMet() { return answer({}) == SatResult::Unsat; }

  /// Only after cannotBeMet() has said no.
  bool systemCanBreak() {
    for (unsigned Attempt = 0; Attempt < MostAttempts; ++Attempt) {
      std::vector<Lit> Values = Planned;
      for (unsigned Var = 0; Var < Atoms.size(); ++Var)
        if (!isOutput(Var))
          Values[Var] = SatProblem::level(Environment.value(Played[Var]));
      System.addClause(encode(System, Values));
      if (System.solveWithin(MostConflicts, {}) != SatResult::Sat)
        return false;
      std::vector<Lit> Outputs;
      for (unsigned Var = 0; Var < Atoms.size(); ++Var)
        if (isOutput(Var))
          Outputs.push_back(System.value(Planned[Var]) ? Played[Var]
                                                       : -Played[Var]);
      if (SatResult Reply = answer(Outputs); Reply != SatResult::Sat)
        return Reply == SatResult::Unsat;
    }
    return false;
  }

  /// After either has said yes: the assumptions that it took.
  std::vector<SourceRange> culprits() {
    std::vector<SourceRange> Ranges;
    for (auto [Assumption, L] : llvm::zip(S.Assumptions, Met))
      if (Environment.failed(L))
        Ranges.push_back(Assumption.Range);
    return Ranges;
  }

private:
  Formula atom(SignalId Id, unsigned Step) {
    if (Arch.staysLow(S, Id))
      return Unrolled.constant(false);
    if (const Wire *W = S.wireTo(Id); W && S.strikesOn(Id).empty())
      Id = W->Source;
    if (Arch.Signals[Id].Fixed && Arch.Signals[Id].Kind == SignalKind::Input)
      Step = 0;
    unsigned Next = Atoms.size();
    return Unrolled.var(Atoms.insert({{Id, Step}, Next}).first->second);
  }

  bool isOutput(unsigned Var) const {
    SignalId Id = Atoms.begin()[Var].first.first;
    return Arch.Signals[Id].Kind == SignalKind::Output;
  }

  /// By assumption: whether \p Values break it.
  std::vector<Lit> encode(SatProblem &C, ArrayRef<Lit> Values) const {
    BottomUp<Lit> Walk;
    std::vector<Lit> Lits;
    for (Formula Root : Broken)
      Lits.push_back(C.evaluate(
          Root, [&](unsigned Var) { return Values[Var]; }, Walk));
    return Lits;
  }

  SatResult answer(std::vector<Lit> Outputs) {
    llvm::append_range(Outputs, Met);
    return Environment.solveWithin(MostConflicts, Outputs);
  }

  const Architecture &Arch;
  const Scenario &S;
  Context Unrolled;
  /// The variable of each signal and step.
  llvm::MapVector<std::pair<SignalId, unsigned>, unsigned> Atoms;
  std::vector<Formula> Broken;
  SatProblem Environment, System;
  /// By variable: its literal in Environment, and in System.
  std::vector<Lit> Played, Planned;
  std::vector<Lit> Met;
};
} // namespace

static void warn(const Scenario &S, ArrayRef<SourceRange> Culprits,
                 bool BySystem, Diagnostics &Diags) {
  Diags.warning(Culprits.front(),
                (BySystem ? "the system can break this assumption on every "
                            "run, and then scenario '"
                          : "no run meets this assumption, so scenario '") +
                    S.Name + "' holds whatever it guarantees");
  for (SourceRange Other : Culprits.drop_front().take_front(4))
    Diags.note(Other, "taken together with this assumption");
}

void warnOfVacuity(const Architecture &Arch, Diagnostics &Diags) {
  Deadline Never;
  Effort Work(Never, MostTicks);
  NegationNormalForm Normal(*Arch.Ctx);
  // Scenarios share assumptions, and one warning for each is enough.
  llvm::DenseSet<uint64_t> Reported;
  for (const Scenario &S : Arch.Scenarios) {
    if (S.Assumptions.empty() || S.Guarantees.empty())
      continue;
    std::vector<Formula> Negations;
    for (const Requirement &Assumption : S.Assumptions)
      Negations.push_back(Normal.ofNegation(Assumption.Condition));
    uint64_t Depth = 2 * reachOf(Negations).Offset + ExtraSteps;
    if (!Work.spend(VacuitySetUpTicks +
                    VacuityValueTicks * Depth * postOrder(Negations).size()))
      return;

    AssumptionGame Game(Arch, S, Negations, Depth, Work);
    bool Impossible = Game.cannotBeMet();
    if (!Impossible && !Game.systemCanBreak())
      continue;
    std::vector<SourceRange> Culprits = Game.culprits();
    if (!Culprits.empty() && Reported.insert(Culprits.front().Begin).second)
      warn(S, Culprits, !Impossible, Diags);
  }
}

} // namespace unrealc
