//===- Bearing.cpp - What in a run bears on its bug -----------------------===//

#include "Bearing.h"
#include "unrealc/IR/Gates.h"
#include "unrealc/IR/Temporal.h"
#include "unrealc/IR/Walk.h"
#include "unrealc/Model/Delivery.h"
#include "unrealc/Model/NormalForm.h"
#include "unrealc/Model/Settle.h"
#include "unrealc/Support/Halves.h"

namespace unrealc::argument {

unsigned withinFirstLap(const Trace &Run, unsigned Step) {
  return Step < Run.Steps.size()
             ? Step
             : *Run.LoopStart + (Step - *Run.LoopStart) %
                                    (Run.Steps.size() - *Run.LoopStart);
}

static std::set<SignalId> wordsIn(const Architecture &Arch,
                                  const Requirement &R) {
  std::set<SignalId> Words;
  for (SignalId Id : variablesOf(R.Condition))
    Words.insert(Arch.wordOf(Id));
  return Words;
}

std::optional<Culprits> culpritsOf(const Architecture &Arch, const Trace &Run,
                                   const Requirement &Broken) {
  Context Ctx;
  Formula Negation = NegationNormalForm(Ctx).ofNegation(Broken.Condition);
  llvm::DenseSet<std::pair<unsigned, SignalId>> Hidden;
  uint64_t Ticks = 0;
  auto Settles = [&, Size = Ctx.size()](unsigned Depth) {
    Ticks += uint64_t{Depth} * Size;
    Context Values;
    auto Level = [&](SignalId Id, unsigned Step) {
      // Each hidden bit is a variable of its own, so that no two cancel.
      return Hidden.contains({Step, Arch.wordOf(Id)})
                 ? Values.var(Values.size())
                 : Values.constant(Run.Steps[withinFirstLap(Run, Step)][Id]);
    };
    return Settler(Values, Depth, Level).at(Negation, 0).is(Op::True);
  };
  unsigned Most = Run.LoopStart
                      ? 2 * Run.Steps.size() + reachOf(Negation).Offset
                      : Run.Steps.size();
  if (!Settles(Most))
    return std::nullopt;
  unsigned Depth = Most;
  for (unsigned Least = 0; Least < Depth;)
    if (unsigned Middle = (Least + Depth) / 2; Settles(Middle))
      Depth = Middle;
    else
      Least = Middle + 1;

  constexpr uint64_t MostTicks = 3'000'000;
  std::vector<std::pair<unsigned, SignalId>> All;
  const std::set<SignalId> Words = wordsIn(Arch, Broken);
  for (unsigned Step = 0; Step < Depth; ++Step)
    for (SignalId Word : Words)
      All.emplace_back(Step, Word);
  tryInHalves(All.size(), [&](size_t Begin, size_t End) {
    if (Ticks > MostTicks)
      return true;
    Hidden.insert(All.begin() + Begin, All.begin() + End);
    if (Settles(Depth))
      return true;
    for (; Begin < End; ++Begin)
      Hidden.erase(All[Begin]);
    return false;
  });
  Culprits Found;
  for (auto [Step, Word] : All)
    if (!Hidden.contains({Step, Word}))
      Found[Step].insert(Word);
  return Found;
}

namespace {
struct Booleans : GateBuilder<Booleans, bool> {
  static bool all(ArrayRef<bool> Inputs) {
    return !llvm::is_contained(Inputs, false);
  }
  static bool any(ArrayRef<bool> Inputs) {
    return llvm::is_contained(Inputs, true);
  }
  static bool negate(bool Input) { return !Input; }
};

class Slicer {
public:
  Slicer(const Architecture &Arch, const Trace &Whole, bool Laps)
      : Needed(Whole.Steps.size(), llvm::BitVector(Arch.Signals.size())),
        Arch(Arch), Whole(Whole), Choices(choicesOf(Arch, Whole).Runs[0]),
        Laps(Laps), Truths(Whole.Steps.size()), Explained(Whole.Steps.size()) {}

  void need(SignalId Id, unsigned Step) {
    if (SignalId Word = Arch.wordOf(Id); !Needed[Step][Word]) {
      Needed[Step].set(Word);
      Open.emplace_back(Word, Step);
    }
  }
  void run();

  std::vector<llvm::BitVector> Needed;

private:
  bool holds(Formula F, unsigned Step);
  void explain(Formula Root, unsigned Step);
  void followLink(SignalId Link, unsigned Step);

  const Architecture &Arch;
  const Trace &Whole;
  const Run Choices;
  /// The violation reaches into a later lap.
  bool Laps;
  std::vector<std::pair<SignalId, unsigned>> Open;
  /// By step.
  std::vector<BottomUp<bool>> Truths;
  std::vector<llvm::DenseSet<Formula>> Explained;
};
} // namespace

bool Slicer::holds(Formula Root, unsigned Step) {
  return Truths[Step](Root, [&](Formula F, ArrayRef<bool> Operands) {
    return F.is(Op::Var) ? Whole.Steps[Step][F.var()]
                         : Booleans().gate(F.op(), Operands);
  });
}

/// One operand is reason enough for a low conjunction or a high disjunction.
void Slicer::explain(Formula Root, unsigned Step) {
  for (SmallVector<Formula> Stack{Root}; !Stack.empty();) {
    Formula F = Stack.pop_back_val();
    if (!Explained[Step].insert(F).second)
      continue;
    if (F.is(Op::Var))
      need(F.var(), Step);
    bool IsHigh = holds(F, Step);
    if (!F.is(IsHigh ? Op::Or : Op::And)) {
      llvm::append_range(Stack, F.operands());
      continue;
    }
    auto Reasons = llvm::make_filter_range(F.operands(), [&](Formula Operand) {
      return holds(Operand, Step) == IsHigh;
    });
    if (llvm::none_of(Reasons, [&](Formula Operand) {
          return Explained[Step].contains(Operand);
        }))
      Stack.push_back(*Reasons.begin());
  }
}

void Slicer::followLink(SignalId Link, unsigned Step) {
  Delivery D = deliver(Arch, Choices, 0, Link, Step);
  if (D.Source != NoIndex)
    need(D.Source, Step);
  if (D.Cause)
    need(D.Cause->Signal, Step);
  if (!D.Value.isConstant() && D.Value.Delay <= Step)
    need(D.Value.Signal, Step - D.Value.Delay);
}

void Slicer::run() {
  while (!Open.empty()) {
    auto [Word, Step] = Open.back();
    Open.pop_back();
    if (Arch.Signals[Word].Kind == SignalKind::Link)
      followLink(Word, Step);
    for (SignalId Bit : Arch.bitsOf(Word)) {
      const Rule &Own = Arch.Signals[Bit].Given;
      if (Own && (Own.IsNow || Step > 0))
        explain(Own.Value, Own.IsNow ? Step : Step - 1);
      if (Own && !Own.IsNow && Laps && Step == Whole.LoopStart)
        explain(Own.Value, Whole.Steps.size() - 1);
    }
  }
}

std::vector<llvm::BitVector> sliceOf(const Architecture &Arch, const Trace &Run,
                                     const Requirement &Broken) {
  std::optional<Culprits> Found = culpritsOf(Arch, Run, Broken);
  bool Laps = !Found || Found->lower_bound(Run.Steps.size()) != Found->end();
  if (!Found) {
    Found.emplace();
    for (unsigned Step = 0; Step < Run.Steps.size(); ++Step)
      (*Found)[Step] = wordsIn(Arch, Broken);
  }
  Slicer Slice(Arch, Run, Laps);
  for (const auto &[Step, Words] : *Found)
    for (SignalId Word : Words)
      Slice.need(Word, withinFirstLap(Run, Step));
  // The reader must see that the environment keeps its word.
  for (const Requirement &Assumed : Arch.Scenarios[Run.Scenario].Assumptions)
    for (SignalId Word : wordsIn(Arch, Assumed))
      for (unsigned Step = 0; Step < Run.Steps.size() &&
                              Arch.Signals[Word].Kind == SignalKind::Input;
           ++Step)
        Slice.need(Word, Step);
  Slice.run();
  return std::move(Slice.Needed);
}

} // namespace unrealc::argument
