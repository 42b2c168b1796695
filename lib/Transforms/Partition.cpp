//===- Partition.cpp - One definition for each link -----------------------===//
// The paper leaves internal variables to the environment, which then breaks
// `consistent` with them. Here they are definitions.

#include "Definitions.h"
#include "Renumber.h"
#include "unrealc/Model/Delivery.h"
#include "unrealc/Transforms/ArchitecturePasses.h"

#include "unrealc/IR/Walk.h"
#include <map>
#include <numeric>

namespace unrealc {
namespace {

class Partitioner {
public:
  explicit Partitioner(Architecture &Arch)
      : Arch(Arch), Ctx(*Arch.Ctx), OldCount(Arch.Signals.size()), Out(Arch) {}

  void run(bool ShareGates) {
    Effects = defineControlBits(Arch, Out);
    std::vector<size_t> NextWire(Arch.Scenarios.size());
    for (SignalId Id = 0; Id < OldCount; ++Id)
      if (Arch.Signals[Id].Kind == SignalKind::Input)
        defineInput(Id);
    for (SignalId Id = 0; Id < OldCount; ++Id)
      if (Arch.Signals[Id].Kind == SignalKind::Link)
        defineLink(Id, takeSources(Id, NextWire));
    defineGivenOutputs(Arch, Out);
    buildPaths(ShareGates);
    finish();
  }

private:
  /// A fixed input is a selector's value at every step.
  void defineInput(SignalId Id) {
    if (Arch.Signals[Id].Fixed)
      Out.define(Id, Ctx.var(Out.add(Arch.Signals[Id].Name + "*",
                                     SignalKind::Selector, Id)));
    else
      nameWordAsSubject(Id);
  }

  /// So that `-branch` copies all bits of a word together.
  void nameWordAsSubject(SignalId Id) {
    if (Arch.bitsOf(Id).size() > 1)
      Arch.Signals[Id].Subject = Arch.nameOf(Id).str();
  }

  /// What links carry of the output bit \p Id. An unused code would give the
  /// writer one more thing to say. The environment gains nothing by one, since
  /// a reader can take it for a value, as formulas do.
  Formula sent(SignalId Id) { return usedBit(Arch, Id); }

  /// By scenario: the output on \p Link, or NoIndex. Links come in ascending
  /// order.
  std::vector<SignalId> takeSources(SignalId Link, std::vector<size_t> &Next) {
    std::vector<SignalId> Sources;
    for (auto [S, Index] : llvm::zip(Arch.Scenarios, Next)) {
      bool Wired = Index < S.Wires.size() && S.Wires[Index].Link == Link;
      Sources.push_back(Wired ? S.Wires[Index++].Source : NoIndex);
    }
    return Sources;
  }

  void require(Formula Literal, ArrayRef<SignalId> Sources,
               function_ref<bool(SignalId)> Needs) {
    std::vector<bool> NeededIn;
    for (SignalId Source : Sources)
      NeededIn.push_back(Source != NoIndex && Needs(Source));
    Out.PathLiterals.push_back({Literal, std::move(NeededIn)});
  }

  /// What the link or output \p Id carried \p Delay steps ago.
  Formula delayed(SignalId Id, unsigned Delay) {
    if (Arch.Signals[Id].Kind != SignalKind::Output)
      return Ctx.previous(Ctx.var(Id), Delay);
    // Only variables may stand under Previous. A low word is a used code.
    return Substitution(Ctx, [&](SignalId Bit) {
      return Ctx.previous(Ctx.var(Bit), Delay);
    })(sent(Id));
  }

  void defineLink(SignalId Link, ArrayRef<SignalId> Sources) {
    std::string Name = Arch.Signals[Link].Name;
    SmallVector<SignalId> Outputs;
    Formula Value;
    for (SignalId Source : Sources) {
      if (Source == NoIndex || llvm::is_contained(Outputs, Source))
        continue;
      if (Outputs.empty()) {
        Value = sent(Source);
      } else {
        Formula Picked = Ctx.var(
            Out.add("from(" + Name + "," + Arch.Signals[Source].Name + ")",
                    SignalKind::Selector, Link));
        Value = Ctx.choose(Picked, sent(Source), Value);
        require(Picked, Sources, [&](SignalId S) { return S == Source; });
        require(Ctx.negate(Picked), Sources,
                [&](SignalId S) { return llvm::is_contained(Outputs, S); });
      }
      Outputs.push_back(Source);
    }
    if (Outputs.empty()) {
      Arch.Signals[Link].Kind = SignalKind::Input;
      nameWordAsSubject(Link);
      return;
    }

    Formula Lie;
    auto GetLie = [&] {
      if (!Lie)
        Lie = Ctx.var(Out.add(Name + "*", SignalKind::Input, Link));
      return Lie;
    };
    LinkCases Cases = std::move(Effects[Link]);
    Cases.push_back({{}, LinkCase::Copy, NoIndex});
    FormulaGates Gates(Ctx);
    Route<FormulaGates> From(Gates);
    From.add(
        Cases, [&](SignalId Bit) { return Ctx.var(Bit); }, Ctx.constant(true));
    Value = From.value(GetLie, [&](SignalId Id, unsigned Delay) {
      return Id == NoIndex ? Value : delayed(Id, Delay);
    });
    if (llvm::is_contained(Sources, NoIndex)) {
      Formula Failed =
          Ctx.var(Out.add("fail(" + Name + ")", SignalKind::Selector, Link));
      Value = Ctx.choose(Failed, GetLie(), Value);
      require(Ctx.negate(Failed), Sources, [](SignalId) { return true; });
    }
    Out.define(Link, Value);
  }

  void buildPaths(bool ShareGates) {
    std::vector<std::pair<std::vector<bool>, SmallVector<Formula>>> Gates;
    std::map<std::vector<bool>, size_t> GateOf;
    for (const Definitions::PathLiteral &L : Out.PathLiterals) {
      size_t Index = Gates.size();
      if (ShareGates)
        Index = GateOf.try_emplace(L.NeededIn, Index).first->second;
      if (Index == Gates.size())
        Gates.push_back({L.NeededIn, {}});
      Gates[Index].second.push_back(L.Literal);
    }
    std::vector<SmallVector<Formula>> Paths(Arch.Scenarios.size());
    for (const auto &[NeededIn, Literals] : Gates) {
      Formula Gate = Ctx.all(Literals);
      for (auto [Path, Needed] : llvm::zip(Paths, NeededIn))
        if (Needed)
          Path.push_back(Gate);
    }
    for (auto [S, Path] : llvm::zip(Arch.Scenarios, Paths))
      S.Path = Ctx.all(Path);
  }

  void finish() {
    for (Scenario &S : Arch.Scenarios) {
      S.Wires = {};
      S.Faults = {};
      S.Strikes = {};
      S.Budgets = {};
    }
    for (Signal &S : Arch.Signals) {
      S.Type = BoolType;
      S.Bit = 0;
    }
    std::vector<SignalId> Order;
    for (SignalKind Kind :
         {SignalKind::Selector, SignalKind::Input, SignalKind::Output})
      for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
        if (Arch.Signals[Id].Kind == Kind)
          Order.push_back(Id);
    llvm::append_range(Order, Out.Order);
    Arch.Partitioned = true;
    renumberSignals(Arch, Order);
  }

  Architecture &Arch;
  Context &Ctx;
  SignalId OldCount;
  Definitions Out;
  /// By link: the cases that faults add to it.
  std::vector<LinkCases> Effects;
};

} // namespace

Formula usedBit(const Architecture &Arch, SignalId Id) {
  Context &Ctx = *Arch.Ctx;
  if (!Arch.typeOf(Id).hasUnusedCodes())
    return Ctx.var(Id);
  SmallVector<Formula> Bits;
  for (SignalId Bit : Arch.bitsOf(Id))
    Bits.push_back(Ctx.var(Bit));
  return usedCode(Ctx, Arch.typeOf(Id), Bits)[Arch.Signals[Id].Bit];
}

void partition(Architecture &Arch, bool ShareGates) {
  assert(!Arch.Partitioned);
  Partitioner(Arch).run(ShareGates);
}

} // namespace unrealc
