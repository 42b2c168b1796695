//===- SimpleSystem.cpp - Look for a system of single gates ---------------===//
// The search clears a depth by filling in a table, view by view, which takes
// long even where "pass on what you heard" would do. Here a process writes, at
// each step, one value to all its outputs: the AND, OR, NAND or NOR of some of
// what it has read. A designer picks the gates, and an attacker answers with a
// run that they must survive from then on. The attacker need not keep to the
// bound of a fault, which only makes it stronger.

#include "SimpleSystem.h"

#include "unrealc/IR/Delivery.h"
#include "unrealc/IR/Settle.h"
#include "unrealc/IR/Temporal.h"

namespace unrealc {
namespace {

/// Values are computed by recursion over the steps.
constexpr unsigned MostSteps = 64;
constexpr unsigned MostConflicts = 1000;

/// A signal or a process, and a step.
using Moment = std::pair<unsigned, unsigned>;

/// With Uniform, processes that read equally many signals share their gates,
/// and a gate treats all inputs alike, and all links. That takes few rounds at
/// any size.
enum class Symmetry : uint8_t { Uniform, None };

/// What the designer or the attacker is free to choose.
class Unknowns {
public:
  explicit Unknowns(Effort &Work) : C(Work) {}

  /// The choice \p Index at \p When, as a variable of C.
  Lit variable(Moment When, unsigned Index) {
    Lit &Known = Variables[{When, Index}];
    if (!Known) {
      Known = C.fresh();
      Created.push_back(Known);
    }
    return Known;
  }
  /// The same as a constant, from the latest model.
  Lit constant(Moment When, unsigned Index) const {
    Lit Known = Variables.lookup({When, Index});
    return constantLit(Known && C.value(Known));
  }
  /// Prefers low choices: quiet runs say the most about a gate.
  SatResult solve() {
    for (Lit L : std::exchange(Created, {}))
      C.prefer(-L);
    return C.solveWithin(MostConflicts, {});
  }

  SatProblem C;

private:
  DenseMap<std::pair<Moment, unsigned>, Lit> Variables;
  std::vector<Lit> Created;
};

/// One run, in the circuit of the player who moves. The other has chosen.
class Play {
public:
  Play(const Architecture &Arch, const Scenario &S, Symmetry Gates,
       Unknowns &Designer, Unknowns &Attacker, Unknowns &Mover)
      : Arch(Arch), S(S), Gates(Gates), Designer(Designer), Attacker(Attacker),
        Mover(Mover), C(Mover.C) {}

  /// The variables of \p Unrolled are Step * signals + signal.
  Lit holds(Formula Unrolled) {
    size_t Width = Arch.Signals.size();
    return BottomUp<Lit>()(Unrolled, [&](Formula F, ArrayRef<Lit> Operands) {
      return F.is(Op::Var) ? value(F.var() % Width, F.var() / Width)
                           : C.gate(F.op(), Operands);
    });
  }

private:
  Lit choice(Unknowns &Owner, Moment When, unsigned Index = 0) {
    return &Owner == &Mover ? Owner.variable(When, Index)
                            : Owner.constant(When, Index);
  }

  Lit value(SignalId Id, unsigned Step) {
    if (Lit Known = Values.lookup({Id, Step}))
      return Known;
    const Signal &Wanted = Arch.Signals[Id];
    Lit Value = Wanted.Kind == SignalKind::Output ? written(Wanted.Writer, Step)
                : Wanted.Kind == SignalKind::Control ? faulty(Id, Step)
                                                     : received(Id, Step);
    return Values[{Id, Step}] = Value;
  }

  Lit written(unsigned Process, unsigned Step);
  Lit faulty(SignalId Id, unsigned Step);
  Lit received(SignalId Id, unsigned Step);

  const Architecture &Arch;
  const Scenario &S;
  Symmetry Gates;
  Unknowns &Designer, &Attacker, &Mover;
  SatProblem &C;
  DenseMap<Moment, Lit> Values;
};

} // namespace

Lit Play::written(unsigned Process, unsigned Step) {
  const auto &P = Arch.Processes[Process];
  bool IsUniform = Gates == Symmetry::Uniform;
  Moment Gate(IsUniform ? P.Reads.size() : Process, Step);
  Lit Conjoins = choice(Designer, Gate, 0), Inverts = choice(Designer, Gate, 1);
  SmallVector<Lit> Terms;
  for (SignalId Read : P.Reads) {
    SignalKind Kind = Arch.Signals[Read].Kind;
    unsigned Group = IsUniform ? static_cast<unsigned>(Kind) : Read;
    bool SeesNow = P.Mealy && Kind == SignalKind::Input;
    for (unsigned Earlier = 0; Earlier < Step + SeesNow; ++Earlier)
      if (Lit Uses = choice(Designer, Gate, 2 + Group * MostSteps + Earlier);
          Uses != FalseLit)
        Terms.push_back(C.all({Uses, -C.same(value(Read, Earlier), Conjoins)}));
  }
  return C.same(C.same(C.any(Terms), Conjoins), Inverts);
}

Lit Play::faulty(SignalId Id, unsigned Step) {
  if (!S.raises(Id))
    return FalseLit;
  if (Arch.Signals[Id].Fixed)
    return choice(Attacker, {Id, 0});
  bool Stays =
      Step > 0 &&
      llvm::all_of(S.Faults,
                   [&](const Fault &F) {
                     return F.Signal != Id || F.Lasts->has(Duration::StaysHigh);
                   }) &&
      llvm::any_of(S.Faults, [&](const Fault &F) { return F.Signal == Id; });
  C.spend(S.Faults.size());
  return C.any(
      {choice(Attacker, {Id, Step}), Stays ? value(Id, Step - 1) : FalseLit});
}

Lit Play::received(SignalId Id, unsigned Step) {
  return deliveredValue(
      C, S.casesOf(Id),
      [&] {
        return choice(Attacker, {Id, Arch.Signals[Id].Fixed ? 0 : Step});
      },
      [&](SignalId Copied, unsigned Delay) {
        if (unsigned Writer = Arch.Signals[Copied].Writer; Writer != NoIndex)
          Copied = Arch.Processes[Writer].Writes[0];
        return Delay > Step ? FalseLit : value(Copied, Step - Delay);
      });
}

/// For each scenario, its violation as Play::holds takes it. The first output
/// of a process stands for all. It stops short where the ticks run out.
static std::vector<Formula> violations(const Architecture &Arch, unsigned Depth,
                                       Context &Into, Effort &Work) {
  Context Merged;
  Substitution Merge(Merged, [&](SignalId Id) {
    unsigned Writer = Arch.Signals[Id].Writer;
    return Merged.var(Writer == NoIndex ? Id
                                        : Arch.Processes[Writer].Writes[0]);
  });
  NegationNormalForm Normal(Merged);
  Settler Unroller(Into, Depth, [&](SignalId Id, unsigned Step) {
    return Into.var(Step * Arch.Signals.size() + Id);
  });
  std::vector<Formula> Violations;
  for (const Scenario &S : Arch.Scenarios) {
    if (Work.isOver())
      break;
    unsigned Before = Into.size();
    Formula Broken = Normal.ofNegation(Merge(S.formula(*Arch.Ctx)));
    Violations.push_back(Unroller.at(Broken, 0));
    Work.spend(uint64_t{30} * (Into.size() - Before));
  }
  return Violations;
}

/// An upper bound on the terms in all gates of one run.
static uint64_t termsOf(const Architecture &Arch, uint64_t Depth) {
  uint64_t Reads = 0;
  for (const Process &P : Arch.Processes)
    Reads += P.Reads.size();
  return Reads * Depth * Depth / 2;
}

static bool design(const Architecture &Arch, ArrayRef<Formula> Violations,
                   Symmetry Gates, Effort &Work) {
  size_t Count = Arch.Scenarios.size();
  Unknowns Designer(Work);
  for (size_t Index = 0, Survived = 0; Survived < Count;) {
    if (Work.isOver())
      return false;
    const Scenario &S = Arch.Scenarios[Index];
    Unknowns Attacker(Work);
    Attacker.C.addClause(Play(Arch, S, Gates, Designer, Attacker, Attacker)
                             .holds(Violations[Index]));
    std::map<unsigned, Counter<Lit>> Spent;
    for (const Fault &F : S.Faults)
      if (F.Pick != NoIndex) {
        Lit Picked = Attacker.variable({F.Pick, 0}, 0);
        Counter<Lit> &Others =
            Spent.try_emplace(F.Budget, S.Budgets[F.Budget].Limit)
                .first->second;
        Attacker.C.addClause({-Picked, -Others.add(Attacker.C, Picked)});
      }
    SatResult Attack = Attacker.solve();
    if (Attack == SatResult::Unsat) {
      ++Survived;
      Index = (Index + 1) % Count;
      continue;
    }
    if (Attack == SatResult::Unknown)
      return false;
    Survived = 0;
    Designer.C.addClause(-Play(Arch, S, Gates, Designer, Attacker, Designer)
                              .holds(Violations[Index]));
    if (Designer.solve() != SatResult::Sat)
      return false;
  }
  return true;
}

bool simpleSystemSurvives(const Architecture &Arch, unsigned Depth,
                          Effort Work) {
  // A gate may stand for a message, but keeps to no type, shared program or
  // rule.
  bool HasValues = llvm::any_of(Arch.Signals, [](const Signal &S) {
    return S.Type != BoolType && S.Type != MessageType;
  });
  if (HasValues || Arch.hasSymmetry() || Arch.hasRules() || Depth > MostSteps ||
      20 * termsOf(Arch, Depth) > Work.left())
    return false;
  Context Unrolled;
  std::vector<Formula> Violations = violations(Arch, Depth, Unrolled, Work);
  return design(Arch, Violations, Symmetry::Uniform, Work) ||
         design(Arch, Violations, Symmetry::None, Work);
}

} // namespace unrealc
