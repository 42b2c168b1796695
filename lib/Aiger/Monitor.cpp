//===- Monitor.cpp - A closed loop that watches itself --------------------===//
//
// Built from the partitioned IR, so that it shares no reading of faults or of
// LTL with the checker. Demands flow down the negated formula. A bounded
// subformula needs no guess: it is evaluated once its last step has come.
//
//===----------------------------------------------------------------------===//

#include "unrealc/Aiger/Monitor.h"
#include "unrealc/Model/NormalForm.h"
#include "unrealc/Support/Limits.h"
#include "unrealc/Support/Text.h"
#include "unrealc/Transforms/ArchitecturePasses.h"
#include <llvm/ADT/MapVector.h>

namespace unrealc {

namespace {
class MonitorBuilder {
public:
  MonitorBuilder(const Architecture &Arch, Monitor &Out)
      : Arch(Arch), Ctx(*Arch.Ctx), Out(Out), Graph(Out.Graph),
        Signals(Arch.Signals.size(), NoIndex) {}

  void build();

private:
  using Literal = Aig::Literal;
  /// What a bounded formula was, Lag steps ago.
  struct Late {
    Literal Value = Aig::False;
    uint64_t Lag = 0;
    bool IsBounded = true;
  };

  Literal delayed(Literal Value, uint64_t Steps);
  Literal awaited(Literal Demand, uint64_t Steps);
  Literal valueOf(SignalId Id);
  void defineSignals();
  Late combine(Formula F, ArrayRef<Late> Operands);
  Late evaluate(Formula Root) {
    return Walk(Root, [&](Formula F, ArrayRef<Late> Operands) {
      return combine(F, Operands);
    });
  }
  void require(Literal Demand, Formula F);
  Literal offer(Literal Demand, Formula F);
  void expandOr(Literal Demand, Formula F);
  void expand(Literal Demand, Formula F);
  Formula violation();

  const Architecture &Arch;
  Context &Ctx;
  Monitor &Out;
  Aig &Graph;
  std::vector<Literal> Signals;
  BottomUp<Late> Walk;
  DenseMap<Literal, Literal> Delays;

  /// When each unbounded subformula must hold.
  DenseMap<Formula, Literal> Demands;
  /// Some demand is not met now; some is left to a later step.
  Literal Fails = Aig::False, Owes = Aig::False;
  bool HasEndlessDemand = false;
};
} // namespace

Aig::Literal MonitorBuilder::delayed(Literal Value, uint64_t Steps) {
  for (; Steps > 0 && Value != Aig::False && Graph.size() <= limits::QuerySize;
       --Steps) {
    Literal &Known = Delays[Value];
    if (Known == Aig::False)
      Known = Graph.latch(Value);
    Value = Known;
  }
  return Value;
}

/// \p Demand, \p Steps later. Until then it is owed.
Aig::Literal MonitorBuilder::awaited(Literal Demand, uint64_t Steps) {
  for (; Steps > 0 && Graph.size() <= limits::QuerySize; --Steps) {
    Owes = Graph.either(Owes, Demand);
    Demand = delayed(Demand, 1);
  }
  return Demand;
}

/// A choice is made on first use, after what decides whether it matters.
Aig::Literal MonitorBuilder::valueOf(SignalId Id) {
  if (Signals[Id] != NoIndex)
    return Signals[Id];
  assert(!Arch.Signals[Id].Definition);
  Literal Value = Graph.input();
  if (Arch.Signals[Id].Kind == SignalKind::Selector) {
    Literal Held = Graph.latch();
    Value = Graph.either(Held, Graph.both(Aig::negate(Out.Started), Value));
    Graph.setNext(Held, Value);
  }
  return Signals[Id] = Value;
}

MonitorBuilder::Late MonitorBuilder::combine(Formula F,
                                             ArrayRef<Late> Operands) {
  if (F.op() >= Op::Eventually ||
      llvm::any_of(Operands, [](Late L) { return !L.IsBounded; }))
    return {Aig::False, 0, false};
  if (F.is(Op::Var))
    return {valueOf(F.var())};
  if (F.is(Op::Next))
    return {Operands[0].Value, Operands[0].Lag + F.offset()};
  if (Operands.size() < 2)
    return Operands.empty()
               ? Late{Graph.gate(F.op(), {})}
               : Late{Aig::negate(Operands[0].Value), Operands[0].Lag};
  SmallVector<Late> Parts(Operands.begin(), Operands.end());
  // Early operands share their latches if they are joined first.
  if (!F.is(Op::Implies))
    llvm::stable_sort(Parts, [](Late A, Late B) { return A.Lag < B.Lag; });
  Late Joined = Parts.front();
  for (Late Part : llvm::drop_begin(Parts)) {
    uint64_t Lag = std::max(Joined.Lag, Part.Lag);
    Joined = {Graph.gate(F.op(), {delayed(Joined.Value, Lag - Joined.Lag),
                                  delayed(Part.Value, Lag - Part.Lag)}),
              Lag};
  }
  return Joined;
}

void MonitorBuilder::require(Literal Demand, Formula F) {
  if (Late Known = evaluate(F); Known.IsBounded)
    Fails = Graph.either(Fails, Graph.both(awaited(Demand, Known.Lag),
                                           Aig::negate(Known.Value)));
  else
    Demands[F] = Graph.either(Demands.lookup(F), Demand);
}

/// Lets \p F meet \p Demand, and gives what is left of that.
Aig::Literal MonitorBuilder::offer(Literal Demand, Formula F) {
  if (!F.isTemporal())
    return Graph.both(Demand, Aig::negate(evaluate(F).Value));
  Literal Taken = Graph.input();
  require(Graph.both(Demand, Taken), F);
  return Graph.both(Demand, Aig::negate(Taken));
}

void MonitorBuilder::expandOr(Literal Demand, Formula F) {
  SmallVector<Formula> Bounded, Ways;
  for (Formula Operand : F.operands()) {
    if (!Operand.isTemporal())
      Demand = offer(Demand, Operand);
    else
      (evaluate(Operand).IsBounded ? Bounded : Ways).push_back(Operand);
  }
  if (!Bounded.empty())
    Ways.push_back(Ctx.any(Bounded));
  Formula Last = Ways.pop_back_val();
  for (Formula Way : Ways)
    Demand = offer(Demand, Way);
  require(Demand, Last);
}

void MonitorBuilder::expand(Literal Demand, Formula F) {
  if (F.is(Op::Or))
    return expandOr(Demand, F);
  if (F.is(Op::Next))
    return require(awaited(Demand, F.offset()), F[0]);
  if (F.is(Op::And)) {
    for (Formula Operand : F.operands())
      require(Demand, Operand);
    return;
  }
  Literal Carried = Graph.latch();
  Demand = Graph.either(Demand, Carried);
  if (F.is(Op::Eventually) || F.is(Op::Until)) {
    // a U b  =  b | a & X (a U b), and is not put off for ever
    Demand = offer(Demand, F.operands().back());
    if (F.is(Op::Until))
      require(Demand, F[0]);
    Out.Recurring.push_back(Aig::negate(Demand));
  } else {
    // a R b  =  b & (a | X (a R b))
    require(Demand, F.operands().back());
    if (F.is(Op::Release))
      Demand = offer(Demand, F[0]);
    HasEndlessDemand = true;
  }
  Graph.setNext(Carried, Demand);
  Owes = Graph.either(Owes, Demand);
}

Formula MonitorBuilder::violation() {
  SmallVector<Formula> Ways;
  std::vector<Formula> Negations = negateScenarios(Arch, Ctx);
  for (auto [S, Negation] : llvm::zip(Arch.Scenarios, Negations)) {
    SmallVector<Formula> Parts{S.Path, Negation};
    // Every prefix extends to a fair run.
    if (!isSyntacticallySafe(Ctx.negate(Negation)))
      for (SignalId Id : S.Recovering)
        Parts.push_back(Ctx.always(Ctx.eventually(Ctx.negate(Ctx.var(Id)))));
    Ways.push_back(Ctx.all(Parts));
  }
  return Ctx.any(Ways);
}

void MonitorBuilder::defineSignals() {
  // The latch for each signal under Previous, which may be defined later.
  llvm::MapVector<Formula, Literal> Pasts;
  auto Define = [&](Formula F, ArrayRef<Literal> Operands) {
    if (F.is(Op::Var))
      return NoIndex;
    if (F.is(Op::Previous)) {
      if (!Pasts.count(F[0]))
        Pasts[F[0]] = Graph.latch();
      return delayed(Pasts[F[0]], F.offset() - 1);
    }
    SmallVector<Literal> Values;
    for (auto [Operand, Value] : llvm::zip(F.operands(), Operands))
      Values.push_back(Operand.is(Op::Var) ? valueOf(Operand.var()) : Value);
    return Graph.gate(F.op(), Values);
  };
  BottomUp<Literal> Definitions;
  for (SignalId Id = 0; Id < Signals.size(); ++Id)
    if (Formula F = Arch.Signals[Id].Definition)
      Signals[Id] = F.is(Op::Var) ? valueOf(F.var()) : Definitions(F, Define);
  for (auto [Operand, Latch] : Pasts)
    Graph.setNext(Latch, valueOf(Operand.var()));
}

void MonitorBuilder::build() {
  Out.Started = delayed(Aig::True, 1);
  defineSignals();

  Formula Root = violation();
  require(Aig::negate(Out.Started), Root);
  std::vector<Formula> Parts = postOrder(Root);
  for (Formula F : llvm::reverse(Parts))
    if (Literal Demand = Demands.lookup(F); Demand != Aig::False)
      expand(Demand, F);
  Literal Failed = Graph.latch();
  Out.Refuted = Graph.either(Failed, Fails);
  Graph.setNext(Failed, Out.Refuted);
  Out.Broken = Aig::negate(Graph.either(Out.Refuted, Owes));
  if (!HasEndlessDemand)
    Out.Recurring = {Aig::False};
}

Aig::Literal closesFairLoop(Aig &Graph, ArrayRef<Aig::Literal> Recurring,
                            Aig::Literal Alive) {
  std::vector<Aig::Literal> Roots = Recurring;
  Roots.push_back(Alive);
  std::vector<bool> Needed = Graph.coneOf(Roots);
  Aig::Literal Saved = Graph.latch(),
               InLoop = Graph.either(Saved, Graph.input());
  Graph.setNext(Saved, InLoop);
  Aig::Literal Closed = Graph.both(Saved, Alive);
  for (unsigned Node = 0; Node < Needed.size(); ++Node) {
    if (!Needed[Node] || Graph[Node].What != Aig::Latch)
      continue;
    Aig::Literal Copy = Graph.latch();
    Graph.setNext(Copy,
                  Graph.choose(Saved, Copy, Graph.both(InLoop, 2 * Node)));
    Closed = Graph.both(Closed, Graph.same(Copy, 2 * Node));
  }
  for (Aig::Literal Met : Recurring) {
    Aig::Literal Seen = Graph.latch();
    Graph.setNext(Seen, Graph.either(Seen, Graph.both(InLoop, Met)));
    Closed = Graph.both(Closed, Seen);
  }
  return Closed;
}

Expected<Monitor> monitorOf(const Architecture &Arch) {
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    if (Arch.Signals[Id].Kind == SignalKind::Output && !Arch.Signals[Id].Given)
      return makeError("'" + printable(Arch.nameOf(Id)) +
                       "' is not given, and this format holds a closed loop; "
                       "give every output with 'implement' or -with");
  Architecture Loop = Arch;
  partition(Loop);
  prune(Loop);
  Monitor Result;
  MonitorBuilder(Loop, Result).build();
  if (Result.Graph.size() > limits::QuerySize)
    return makeError("the closed loop is larger than the limit of " +
                     Twine(limits::QuerySize) + " gates and latches");
  return Result;
}

} // namespace unrealc
