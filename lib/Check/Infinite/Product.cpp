//===- Product.cpp - A machine and an unknown system, as formulas ---------===//
// The machine is substituted into the formulas, so inputs and links need no
// variables. Nor do most messages: where a process provably reads the same on
// two runs for ever, its outputs there are one variable. To find these, assume
// that all views are equal, and split those that then read different things
// until none do. What remains is equal by induction over the steps and, within
// a step, over the order of causes.
//
// A message has no variable. Whether two are equal follows from whether their
// writers' views have differed, which is one register for each pair of agents.

#include "Product.h"
#include "../Controls.h"
#include "Checks.h"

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
        CellClasses(size_t{Signals} * Runs), Positions(Signals) {
    for (const Process &P : Arch.Processes)
      for (unsigned Place = 0; Place < P.Writes.size(); ++Place)
        Positions[P.Writes[Place]] = Place;
    for (unsigned Agent = 0; Agent < Arch.Processes.size() * Runs; ++Agent)
      Leaders.push_back(Arch.programOf(Agent / Runs) * Runs);
  }

  void build();

private:
  /// An agent is a process on a run: Process * Runs + Run.
  const Process &processOf(unsigned Agent) const {
    return Arch.Processes[Agent / Runs];
  }
  unsigned cellOf(unsigned Agent, SignalId Id) const {
    return Agent % Runs * Signals + Id;
  }
  unsigned writerOf(unsigned Cell) const {
    return Leaders[Arch.Signals[Cell % Signals].Writer * Runs + Cell / Signals];
  }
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
  Formula differed(unsigned A, unsigned B);
  Formula differedAgo(unsigned Left, unsigned Right, unsigned Delay);
  Formula sameMessage(Origin Left, Origin Right);
  Formula differs(unsigned Left, unsigned Right);
  Formula agreement(unsigned A, unsigned B);
  Formula typing();
  Formula rules();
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
  /// By output: its place in its process's Writes.
  std::vector<unsigned> Positions;
  /// By agent: the first one of its program that always reads the same.
  std::vector<unsigned> Leaders;
  std::vector<Formula> InState;
  std::map<unsigned, Formula> Outputs;
  /// Registers, by pair of agents, and by pair of classes and delay.
  DenseMap<std::pair<unsigned, unsigned>, Formula> Differed;
  DenseMap<std::tuple<unsigned, unsigned, unsigned>, Formula> DifferedAgo;
  /// Those of them that still lack their update, which may need more of them.
  std::vector<std::pair<Formula, std::function<Formula()>>> Unfinished;
  /// By class: the registers that hold it 1, 2, ... steps ago.
  DenseMap<unsigned, std::vector<Formula>> Pasts;
  /// Each register of one step ago, and the cell that it takes in.
  std::vector<std::pair<Formula, unsigned>> Intakes;
};

} // namespace

unsigned ProductBuilder::leaderOfOutput(unsigned Cell) const {
  unsigned Agent = writerOf(Cell);
  return cellOf(Agent, processOf(Agent).Writes[Positions[Cell % Signals]]);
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
  Tuples Views;
  std::vector<unsigned> Firsts;
  for (unsigned Agent = 0; Agent < Leaders.size(); ++Agent) {
    SmallVector<int> View{static_cast<int>(Arch.programOf(Agent / Runs))};
    for (SignalId Read : processOf(Agent).Reads)
      View.push_back(static_cast<int>(CellClasses[cellOf(Agent, Read)]));
    unsigned Number = Views.number(View);
    if (Number == Firsts.size())
      Firsts.push_back(Agent);
    Changed |= Leaders[Agent] != Firsts[Number];
    Leaders[Agent] = Firsts[Number];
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
  } else if (From.Cell != NoIndex && Arch.isMessage(From.Cell % Signals)) {
    Value = Ctx.constant(true);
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
  // What a prefix settles is worked out on the signals, before the machine
  // fills them in: the fair run that has this prefix goes on differently.
  Formula Settled = Proof.CountsUnfairRuns && !Ctx.all(Assumed).is(Op::True)
                        ? OnRun(settledByPrefix(Ctx, Arch, S))
                        : Ctx.constant(false);
  for (const Requirement &R : S.Assumptions)
    Assumed.push_back(OnRun(R.Condition));
  for (const Requirement &R : S.Guarantees)
    Guaranteed.push_back(OnRun(R.Condition));
  Work.hold(16 * uint64_t{Ctx.size() - Before});
  return Ctx.all({Ctx.implies(Ctx.all(Assumed), Ctx.all(Guaranteed)),
                  Ctx.negate(Settled)});
}

/// Whether two leaders of one program have read differently before this step.
Formula ProductBuilder::differed(unsigned A, unsigned B) {
  if (A == B)
    return Ctx.constant(false);
  Formula &Known = Differed[std::minmax(A, B)];
  if (Known)
    return Known;
  Formula Before = Known = addVariable();
  Unfinished.emplace_back(Before, [=] {
    SmallVector<Formula> Differences{Before};
    for (auto [Left, Right] : llvm::zip(processOf(A).Reads, processOf(B).Reads))
      Differences.push_back(differs(cellOf(A, Left), cellOf(B, Right)));
    return Ctx.any(Differences);
  });
  return Before;
}

/// Whether two cells differed \p Delay steps ago.
Formula ProductBuilder::differedAgo(unsigned Left, unsigned Right,
                                    unsigned Delay) {
  Formula &Known = DifferedAgo[{CellClasses[Left], CellClasses[Right], Delay}];
  if (!Known)
    Unfinished.emplace_back(Known = addVariable(), [=] {
      return Delay == 1 ? differs(Left, Right)
                        : differedAgo(Left, Right, Delay - 1);
    });
  return Known;
}

/// Copies with different delays count as different, which only helps a system.
Formula ProductBuilder::sameMessage(Origin Left, Origin Right) {
  if (Left.Cell == NoIndex || Right.Cell == NoIndex ||
      Left.Delay != Right.Delay)
    return Ctx.constant(Left.Cell == Right.Cell && Left.Delay == Right.Delay &&
                        Left.Inverted == Right.Inverted);
  if (Left.Delay != 0)
    return Ctx.negate(differedAgo(Left.Cell, Right.Cell, Left.Delay));
  unsigned A = writerOf(Left.Cell), B = writerOf(Right.Cell);
  if (Arch.programOf(A / Runs) != Arch.programOf(B / Runs) ||
      Positions[Left.Cell % Signals] != Positions[Right.Cell % Signals])
    return Ctx.constant(false);
  return Ctx.negate(differed(A, B));
}

/// Whether two cells of one type differ in this step.
Formula ProductBuilder::differs(unsigned Left, unsigned Right) {
  Formula A = Into.Values[Left], B = Into.Values[Right];
  if (!Arch.isMessage(Left % Signals))
    return Ctx.negate(Ctx.iff(A, B));
  if (CellClasses[Left] == CellClasses[Right])
    return Ctx.constant(false);
  SmallVector<Formula> Ways;
  for (auto [Here, InOneState] : llvm::zip(InState, Traced))
    Ways.push_back(
        Ctx.all({Here, sameMessage(InOneState[Left], InOneState[Right])}));
  return Ctx.all({Ctx.any({A, B}), Ctx.negate(Ctx.any(Ways))});
}

Formula ProductBuilder::agreement(unsigned A, unsigned B) {
  Formula Excuse = differed(A, B);
  while (!Unfinished.empty() && Work.hold(16)) {
    auto [Register, Compute] = std::move(Unfinished.back());
    Unfinished.pop_back();
    Formula Update = Compute();
    Into.Updates[Register.var()] = Update;
  }
  if (processOf(A).Mealy && !Work.stopped())
    Excuse = Into.Updates[Excuse.var()];
  SmallVector<Formula> Agreements;
  for (auto [Left, Right] : llvm::zip(processOf(A).Writes, processOf(B).Writes))
    Agreements.push_back(
        Ctx.always(Ctx.any({Excuse, Ctx.iff(Into.Values[cellOf(A, Left)],
                                            Into.Values[cellOf(B, Right)])})));
  return Ctx.all(Agreements);
}

/// No output takes an unused code.
Formula ProductBuilder::typing() {
  std::vector<Formula> Words;
  for (unsigned Cell : llvm::make_first_range(Outputs)) {
    const ValueType &Type = Arch.typeOf(Cell % Signals);
    if (Type.hasUnusedCodes() && Arch.Signals[Cell % Signals].Bit == 0)
      Words.push_back(Ctx.always(isBelow(
          Ctx, llvm::makeArrayRef(Into.Values).slice(Cell, Type.width()),
          Type.Count)));
  }
  return Ctx.all(Words);
}

/// Given outputs follow their rules. A register starts low, so one that does
/// not is a condition instead, as a gate is.
Formula ProductBuilder::rules() {
  std::vector<Formula> Conditions;
  for (auto [Cell, Output] : Outputs) {
    const Rule &R = Arch.Signals[Cell % Signals].Given;
    if (!R)
      continue;
    unsigned Run = Cell / Signals;
    Formula Value =
        Substitution(Ctx, [&](SignalId Id) { return value(Run, Id); })(R.Value);
    if (!R.IsNow && !R.StartsHigh) {
      Into.Updates[Output.var()] = Value;
      continue;
    }
    if (!R.IsNow) {
      Formula Fell = addVariable();
      Into.Updates[Fell.var()] = Ctx.negate(Value);
      Value = Ctx.negate(Fell);
    }
    Conditions.push_back(Ctx.always(Ctx.iff(Output, Value)));
  }
  return Ctx.all(Conditions);
}

Formula ProductBuilder::consistency() {
  std::vector<Formula> Parts{typing(), rules()};
  // By program: its leaders so far.
  std::vector<std::vector<unsigned>> Earlier(Arch.Processes.size());
  for (unsigned B = 0; B < Leaders.size() && !Work.stopped(); ++B) {
    if (Leaders[B] != B)
      continue;
    const Process &P = processOf(B);
    std::vector<unsigned> &Others = Earlier[Arch.programOf(B / Runs)];
    for (unsigned A : Others)
      if (Work.hold(16 * (P.Reads.size() + P.Writes.size())))
        Parts.push_back(agreement(A, B));
    Others.push_back(B);
  }
  return Ctx.all(Parts);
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
