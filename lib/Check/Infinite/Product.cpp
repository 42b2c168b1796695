//===- Product.cpp - A machine and an unknown system, as formulas ---------===//
// The machine is substituted into the formulas, so inputs and links need no
// variables. Nor do most messages: where a process provably reads the same on
// two runs for ever, its outputs there are one variable. To find these, assume
// that all views are equal, and split those that then read different things
// until none do. What remains is equal by induction over the steps and, within
// a step, over the order of causes.

#include "Product.h"
#include "../Controls.h"

#include "../Tuples.h"

#include "unrealc/IR/Walk.h"

namespace unrealc::checker {
namespace {

class ProductBuilder {
public:
  ProductBuilder(const Architecture &Arch, const Counterexample &Proof,
                 const Origins &Traced, Product &Into, Effort &Work)
      : Arch(Arch), Proof(Proof), Traced(Traced), Into(Into), Ctx(Into.Ctx),
        Work(Work), Signals(Arch.Signals.size()), Runs(Proof.Runs.size()),
        CellClasses(size_t{Signals} * Runs),
        Leaders(Arch.Processes.size(), std::vector<unsigned>(Runs)) {}

  void build();

private:
  unsigned leaderOfOutput(unsigned Cell) const;
  bool splitCells();
  bool splitViews();
  Formula addVariable();
  void addStates();
  Formula valueOf(Origin From);
  Formula valueOf(unsigned Cell);
  Formula value(unsigned Run, SignalId Id) const {
    return Into.Values[Run * Signals + Id];
  }
  void addTransitions();
  Formula survival(unsigned Run);
  Formula agreement(const Process &P, unsigned A, unsigned B);
  Formula consistency();

  const Architecture &Arch;
  const Counterexample &Proof;
  const Origins &Traced;
  Product &Into;
  Context &Ctx;
  Effort &Work;
  unsigned Signals, Runs;
  /// Cells of one class are equal at every step.
  std::vector<unsigned> CellClasses;
  unsigned ClassCount = 1;
  /// By process and run: the first run on which it always reads the same.
  std::vector<std::vector<unsigned>> Leaders;
  std::vector<Formula> InState;
  DenseMap<unsigned, Formula> Outputs;
  /// By class: the registers that hold it 1, 2, ... steps ago.
  DenseMap<unsigned, std::vector<Formula>> Pasts;
  /// Each register of one step ago, and the cell that it takes in.
  std::vector<std::pair<Formula, unsigned>> Intakes;
};

} // namespace

unsigned ProductBuilder::leaderOfOutput(unsigned Cell) const {
  SignalId Id = Cell % Signals;
  return Leaders[Arch.Signals[Id].Writer][Cell / Signals] * Signals + Id;
}

/// Whether any class was split.
bool ProductBuilder::splitCells() {
  Tuples Kinds;
  std::vector<unsigned> Split;
  SmallVector<int> Kind;
  for (unsigned Cell = 0; Cell < CellClasses.size(); ++Cell) {
    Kind.assign(1, static_cast<int>(CellClasses[Cell]));
    for (const std::vector<Origin> &InOneState : Traced) {
      auto [From, Delay, Inverted] = InOneState[Cell];
      if (From != NoIndex)
        From = Delay == 0 ? leaderOfOutput(From) : CellClasses[From];
      Kind.append(
          {static_cast<int>(From), static_cast<int>(Delay), Inverted ? 1 : 0});
    }
    Split.push_back(Kinds.number(Kind));
  }
  CellClasses = std::move(Split);
  return std::exchange(ClassCount, Kinds.size()) != Kinds.size();
}

/// Whether any leader changed.
bool ProductBuilder::splitViews() {
  bool Changed = false;
  for (unsigned P = 0; P < Leaders.size(); ++P) {
    Tuples Views;
    SmallVector<unsigned> FirstRuns;
    for (unsigned Run = 0; Run < Runs; ++Run) {
      SmallVector<int> View{0};
      for (SignalId Read : Arch.Processes[P].Reads)
        View.push_back(static_cast<int>(CellClasses[Run * Signals + Read]));
      unsigned Number = Views.number(View);
      if (Number == FirstRuns.size())
        FirstRuns.push_back(Run);
      Changed |= Leaders[P][Run] != FirstRuns[Number];
      Leaders[P][Run] = FirstRuns[Number];
    }
  }
  return Changed;
}

Formula ProductBuilder::addVariable() {
  Into.Updates.emplace_back();
  return Ctx.var(Into.Updates.size() - 1);
}

void ProductBuilder::addStates() {
  Into.StateBits = llvm::Log2_32_Ceil(Proof.Depth);
  Into.Updates.resize(Into.StateBits);
  for (unsigned State = 0; State < Proof.Depth; ++State) {
    SmallVector<Formula> Bits;
    for (unsigned Bit = 0; Bit < Into.StateBits; ++Bit)
      Bits.push_back(Ctx.iff(Ctx.var(Bit), Ctx.constant((State >> Bit) & 1)));
    InState.push_back(Ctx.all(Bits));
  }
}

Formula ProductBuilder::valueOf(Origin From) {
  Formula Value = Ctx.constant(false);
  if (From.Delay != 0) {
    std::vector<Formula> &Chain = Pasts[CellClasses[From.Cell]];
    if (Chain.empty()) {
      Chain.push_back(addVariable());
      Intakes.emplace_back(Chain[0], From.Cell);
    }
    while (Chain.size() < From.Delay && Work.hold(16)) {
      Into.Distances[Into.Updates.size()] = Chain.size();
      Into.Updates.push_back(Chain.back());
      Chain.push_back(Ctx.var(Into.Updates.size() - 1));
    }
    Value = Work.stopped() ? Value : Chain[From.Delay - 1];
  } else if (From.Cell != NoIndex) {
    Formula &Output = Outputs[leaderOfOutput(From.Cell)];
    Value = Output = Output ? Output : addVariable();
  }
  return From.Inverted ? Ctx.negate(Value) : Value;
}

Formula ProductBuilder::valueOf(unsigned Cell) {
  SmallVector<Formula> Cases;
  for (const std::vector<Origin> &InOneState : Traced)
    Cases.push_back(valueOf(InOneState[Cell]));
  if (llvm::is_splat(Cases))
    return Cases[0];
  for (unsigned State = 0; State < Cases.size(); ++State)
    Cases[State] = Ctx.all({InState[State], Cases[State]});
  return Ctx.any(Cases);
}

void ProductBuilder::addTransitions() {
  std::vector<std::vector<Formula>> Raising(Into.StateBits);
  for (unsigned State = 0; State < Proof.Depth; ++State) {
    for (const Transition &T : Proof.Transitions[State]) {
      SmallVector<Formula> Guard{InState[State]};
      for (const GuardLiteral &L : T.Guard)
        Guard.push_back(Ctx.iff(value(L.Run, L.Signal), Ctx.constant(L.High)));
      for (unsigned Bit = 0; Bit < Into.StateBits; ++Bit)
        if ((T.Next >> Bit) & 1)
          Raising[Bit].push_back(Ctx.all(Guard));
    }
  }
  for (unsigned Bit = 0; Bit < Into.StateBits; ++Bit)
    Into.Updates[Bit] = Ctx.any(Raising[Bit]);
}

Formula ProductBuilder::survival(unsigned Run) {
  const Scenario &S = Arch.Scenarios[Proof.Runs[Run].Scenario];
  unsigned Before = Ctx.size();
  Substitution OnRun(Ctx, [&](SignalId Id) { return value(Run, Id); });
  SmallVector<Formula> Assumed, Guaranteed;
  for (const Fault &F : S.Faults)
    Assumed.push_back(OnRun(fairness(Ctx, F)));
  for (const Requirement &R : S.Assumptions)
    Assumed.push_back(OnRun(R.Condition));
  for (const Requirement &R : S.Guarantees)
    Guaranteed.push_back(OnRun(R.Condition));
  Work.hold(16 * uint64_t{Ctx.size() - Before});
  return Ctx.implies(Ctx.all(Assumed), Ctx.all(Guaranteed));
}

Formula ProductBuilder::agreement(const Process &P, unsigned A, unsigned B) {
  Formula DifferedBefore = addVariable();
  SmallVector<Formula> Differences{DifferedBefore}, Agreements;
  for (SignalId Read : P.Reads)
    Differences.push_back(Ctx.negate(Ctx.iff(value(A, Read), value(B, Read))));
  Formula DiffersByNow = Ctx.any(Differences);
  Into.Updates[DifferedBefore.var()] = DiffersByNow;
  for (SignalId Output : P.Writes)
    Agreements.push_back(
        Ctx.always(Ctx.any({P.Mealy ? DiffersByNow : DifferedBefore,
                            Ctx.iff(value(A, Output), value(B, Output))})));
  return Ctx.all(Agreements);
}

Formula ProductBuilder::consistency() {
  std::vector<Formula> Pairs;
  for (auto [P, Leader] : llvm::zip(Arch.Processes, Leaders))
    for (unsigned B = 0; B < Runs; ++B)
      for (unsigned A = 0; A < B && Leader[B] == B && Work.spend(1); ++A)
        if (Leader[A] == A &&
            Work.hold(16 * (P.Reads.size() + P.Writes.size())))
          Pairs.push_back(agreement(P, A, B));
  return Ctx.all(Pairs);
}

void ProductBuilder::build() {
  for (bool Changed = true; Changed;) {
    if (!Work.spend(4 * CellClasses.size() * Proof.Depth))
      return;
    Changed = splitCells();
    Changed |= splitViews();
  }
  addStates();
  for (unsigned Cell = 0; Cell < CellClasses.size(); ++Cell)
    Into.Values.push_back(valueOf(Cell));
  for (auto [Register, Cell] : Intakes)
    Into.Updates[Register.var()] = Into.Values[Cell];
  addTransitions();
  std::vector<Formula> EachRun;
  for (unsigned Run = 0; Run < Runs && !Work.stopped(); ++Run)
    EachRun.push_back(survival(Run));
  Into.Survival = Ctx.all(EachRun);
  Into.Consistency = consistency();
}

void buildProduct(const Architecture &Arch, const Counterexample &Proof,
                  const Origins &Traced, Product &Into, Effort &Work) {
  ProductBuilder(Arch, Proof, Traced, Into, Work).build();
}

} // namespace unrealc::checker
