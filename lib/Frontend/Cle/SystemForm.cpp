//===- SystemForm.cpp - Scenarios, faults and tolerances ------------------===//

#include "Cle/Lowering.h"

#include "Cle/Correctness.h"
#include "Cle/Expander.h"
#include "Cle/SilentFaults.h"
#include "unrealc/IR/Temporal.h"

namespace unrealc::cle {
namespace {

using Kind = Statement::Kind;

class SystemForm : Lowering {
public:
  explicit SystemForm(const Lowering &L)
      : Lowering(L), Signals(L), Net(L, Signals),
        Formulas(
            L,
            [this](const Expr &E, ArrayRef<int64_t> Index) {
              return Signals.read(E, Index);
            },
            [this](const Expr &Atom) { return faultVariable(Atom); }),
        Correct(L) {}

  void run() {
    Net.build();
    // With a declaration missing, each use of it would be a further error.
    if (Diags.hasErrors())
      return;
    Known.emplace(Lowering(*this), Signals, Net);
    addNominal();
    Eval.forEachStatement(M.Statements, Kind::Scenario,
                          [&](const Statement &S) { addScenario(S); });
    for (size_t I = 0; I != Claims.size() && !Diags.hasErrors(); ++I)
      Correct.replaceIn(Arch.Scenarios[I], Claims[I]);
    if (Diags.hasErrors())
      return;
    Net.warnOfIdleProcesses();
    warnOfSilentFaults(Diags, Arch, NamedFaulty, Claims);
  }

private:
  /// A scenario whose statements are being read.
  struct Draft {
    Scenario Result;
    const Statement *Tolerates = nullptr;
  };

  unsigned faultVariable(const Expr &Atom) {
    Target *T = Known->find(Atom[0]);
    if (!T)
      return NoIndex;
    if (Atom.Kind == ExprKind::Correct)
      return Correct.variable(Atom, *T);
    SignalId Faulty = Known->faulty(*T, Atom[0].Range);
    if (Faulty != NoIndex)
      NamedFaulty[Faulty] = T;
    return Faulty;
  }

  void require(const Statement &S, std::vector<Requirement> &Into) {
    Formulas.forEachConjunct(*S.Condition, [&](const Expr &E) {
      if (Work.spend(Budget::Record, E.Range))
        Into.push_back({Formulas.expand(E), E.Range});
    });
  }

  void addNominal() {
    Scenario Nominal;
    Nominal.Name = "nominal";
    Nominal.Wires = Net.wires();
    Eval.forEachStatement(M.Statements, {Kind::Assume, Kind::Guarantee},
                          [&](const Statement &S) {
                            if (S.Is == Kind::Assume)
                              return require(S, Nominal.Assumptions);
                            size_t Before = Nominal.Guarantees.size();
                            require(S, Nominal.Guarantees);
                            for (const Requirement &R :
                                 llvm::drop_begin(Nominal.Guarantees, Before))
                              Shared[S.Condition].push_back(R);
                          });
    Arch.Scenarios.push_back(std::move(Nominal));
    Claims.emplace_back();
  }

  bool nameScenario(const Expr &Label, Scenario &S) {
    Indices Index;
    if (!Eval.operands(Label, Index) ||
        !Work.spend(Budget::Record * Index.size(), Label.Range))
      return false;
    S.Name = nameOf(Label, Index);
    S.Range = Label.Range;
    if (S.Name == Arch.Scenarios.front().Name)
      return Eval.fail(Label, "'" + S.Name +
                                  "' is the fault-free scenario, which every "
                                  "file has; choose another name");
    auto [Entry, IsNew] = ScenarioNamed.try_emplace(S.Name, S.Range);
    if (!IsNew)
      Eval.reportClash(Label, "scenario '" + S.Name + "' is declared twice",
                       Entry->second, "it is first declared here");
    return IsNew;
  }

  void addScenario(const Statement &S) {
    const Scenario &Nominal = Arch.Scenarios.front();
    size_t Copied = Nominal.Wires.size() + 2 * (Nominal.Assumptions.size() +
                                                Nominal.Guarantees.size());
    Draft D;
    if (!Work.spend(Budget::WholeScenario + Budget::Step * Copied,
                    S.Label->Range) ||
        !nameScenario(*S.Label, D.Result))
      return;
    D.Result.Wires = Nominal.Wires;
    D.Result.Assumptions = Nominal.Assumptions;
    ScenarioFaults Faults(*this, Net, *Known, D.Result);
    Eval.forEachStatement(S.Body, [&](const Statement &Clause) {
      if (Clause.Is == Kind::Fault)
        Faults.add(Clause);
      else
        clause(Clause, D);
    });
    Claims.push_back(Faults.finish());
    inheritGuarantees(D);
    Arch.Scenarios.push_back(std::move(D.Result));
  }

  void clause(const Statement &S, Draft &D) {
    if (S.Is != Kind::Tolerance)
      return require(S, S.Is == Kind::Assume ? D.Result.Assumptions
                                             : D.Result.Guarantees);
    if (const Statement *Earlier = std::exchange(D.Tolerates, &S)) {
      Work.stop(S.Range, "scenario '" + D.Result.Name + "' has two tolerances");
      Diags.note(Earlier->Range, "the other is here");
    }
  }

  bool isSafe(Formula F) {
    auto [Entry, IsNew] = Safe.try_emplace(F, false);
    if (IsNew)
      Entry->second = isSyntacticallySafe(F);
    return Entry->second;
  }

  /// What \p Level leaves of \p Conjunct, or null.
  Formula tolerate(Tolerance Level, Formula Conjunct) {
    switch (Level) {
    case Tolerance::Masking:
      return Conjunct;
    case Tolerance::Failsafe:
      return isSafe(Conjunct) ? Conjunct : Formula();
    case Tolerance::Nonmasking:
      // G f  =>  F G f, if it is safe
      return Conjunct.is(Op::Always) && isSafe(Conjunct)
                 ? Arch.Ctx->make(Op::Eventually, Conjunct)
                 : Conjunct;
    case Tolerance::None:
      return {};
    }
    llvm_unreachable("unknown tolerance");
  }

  void inheritGuarantees(Draft &D) {
    Tolerance Level = D.Tolerates ? D.Tolerates->Keeps : Tolerance::Masking;
    std::vector<Requirement> &Own = D.Result.Guarantees;
    if (Level != Tolerance::Masking &&
        JudgedTolerances.insert(D.Tolerates).second)
      warnIfIdle(*D.Tolerates);
    // Replacing the guarantees is what `none` is for.
    if (Level == Tolerance::None && !Own.empty())
      return;
    std::vector<Requirement> Kept;
    for (const auto &[Guarantee, Conjuncts] : Shared) {
      size_t Before = Kept.size();
      for (const Requirement &R : Conjuncts)
        if (Formula Left = tolerate(Level, R.Condition))
          Kept.push_back({Left, R.Range});
      if (Kept.size() == Before)
        warnOfDrop(*Guarantee, *D.Tolerates);
    }
    Own.insert(Own.begin(), Kept.begin(), Kept.end());
  }

  void warnIfIdle(const Statement &Tolerates) {
    for (const auto &Conjuncts : llvm::make_second_range(Shared))
      for (const Requirement &R : Conjuncts)
        if (tolerate(Tolerates.Keeps, R.Condition) != R.Condition)
          return;
    StringRef Why = "there is no top-level guarantee";
    if (!Shared.empty())
      Why = Tolerates.Keeps == Tolerance::Failsafe
                ? "every top-level guarantee is syntactically safe"
                : "no top-level conjunct is safe and of the form 'G f'";
    Diags.warning(Tolerates.Range,
                  "this tolerance changes nothing, since " + Why);
  }

  void warnOfDrop(const Expr &Guarantee, const Statement &Tolerates) {
    Diags.warning(Guarantee.Range,
                  Tolerates.Keeps == Tolerance::None
                      ? "tolerance 'none' drops this guarantee entirely, and "
                        "its scenario has none of its own"
                      : "tolerance 'failsafe' drops this guarantee entirely, "
                        "since no conjunct of it is syntactically safe");
    Diags.note(Tolerates.Range, "the tolerance is here");
  }

  SignalTable Signals;
  Network Net;
  /// Once Net is built.
  std::optional<Targets> Known;
  Expander Formulas;
  Correctness Correct;
  /// By scenario.
  std::vector<ClaimTable> Claims;
  /// The conjuncts of each top-level `guarantee`, with all that `for`s repeat.
  llvm::MapVector<const Expr *, std::vector<Requirement>> Shared;
  llvm::StringMap<SourceRange> ScenarioNamed;
  DenseMap<Formula, bool> Safe;
  DenseMap<SignalId, const Target *> NamedFaulty;
  llvm::DenseSet<const Statement *> JudgedTolerances;
};

} // namespace

void lowerSystemForm(const Lowering &L) { SystemForm(L).run(); }

} // namespace unrealc::cle
