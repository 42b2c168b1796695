//===- Partition.cpp - One definition for each link -----------------------===//
// The paper leaves internal variables to the environment, which then breaks
// `consistent` with them. Here they are definitions, and so are the limits on a
// fault's duration: whatever the environment picks, the result is a legal run.

#include "Renumber.h"
#include "unrealc/IR/Delivery.h"
#include "unrealc/Transforms/ArchitecturePasses.h"

#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/StringSet.h"

#include <map>
#include <numeric>

namespace unrealc {
namespace {

/// One way in which a target fails, and the scenarios in which it may.
struct FaultMode {
  Fault How;
  /// Each link that it strikes, and its place among the cases there.
  std::vector<std::pair<SignalId, unsigned>> Links;
  const Scenario *Example;
  std::vector<bool> AllowedIn;
};

/// A literal of the path conditions, and the scenarios that need it.
struct PathLiteral {
  Formula Literal;
  std::vector<bool> NeededIn;
};

class Partitioner {
public:
  explicit Partitioner(Architecture &Arch)
      : Arch(Arch), Ctx(*Arch.Ctx), OldCount(Arch.Signals.size()),
        Effects(OldCount), Mentioned(Arch.mentionedSignals()),
        Read(Arch.readSignals()) {
    for (const Signal &S : Arch.Signals)
      Names.insert(S.Name);
  }

  void run(bool ShareGates) {
    collectFaultModes();
    for (SignalId Id = 0; Id < OldCount; ++Id)
      if (Arch.Signals[Id].Kind == SignalKind::Control)
        defineFault(Id);
    std::vector<size_t> NextWire(Arch.Scenarios.size());
    for (SignalId Id = 0; Id < OldCount; ++Id)
      if (Arch.Signals[Id].Kind == SignalKind::Link)
        defineLink(Id, takeSources(Id, NextWire));
    buildPaths(ShareGates);
    finish();
  }

private:
  SignalId add(std::string Name, SignalKind Kind, SignalId Subject) {
    while (!Names.insert(Name).second)
      Name += '\'';
    SignalId Id = Arch.addSignal(Name, Kind, Arch.Signals[Subject].Range);
    if (Kind != SignalKind::Defined)
      Arch.Signals[Id].Subject = Arch.Signals[Subject].Name;
    return Id;
  }

  void define(SignalId Id, Formula Definition) {
    Arch.Signals[Id].Kind = SignalKind::Defined;
    Arch.Signals[Id].Definition = Definition;
    DefinitionOrder.push_back(Id);
  }

  void collectFaultModes() {
    for (unsigned Index = 0; Index < Arch.Scenarios.size(); ++Index) {
      const Scenario &S = Arch.Scenarios[Index];
      std::vector<decltype(FaultMode::Links)> Links(S.Faults.size());
      for (const Strike &X : S.Strikes)
        Links[X.Fault].emplace_back(X.Link, &X - S.strikesOn(X.Link).data());
      for (auto [F, Hit] : llvm::zip(S.Faults, Links))
        modeOf(S, F, Hit).AllowedIn[Index] = true;
    }
  }

  FaultMode &modeOf(const Scenario &S, const Fault &F,
                    const decltype(FaultMode::Links) &Links) {
    std::vector<FaultMode> &Known = Modes[F.Signal];
    for (FaultMode &Mode : Known)
      if (Mode.How.Type == F.Type && Mode.How.Lasts == F.Lasts &&
          Mode.How.Bound == F.Bound && Mode.Links == Links)
        return Mode;
    Known.push_back({F, Links, &S, std::vector<bool>(Arch.Scenarios.size())});
    return Known.back();
  }

  void defineFault(SignalId Id) {
    std::vector<FaultMode> &Known = Modes[Id];
    SmallVector<Formula> Active;
    for (const FaultMode &Mode : Known) {
      std::string Name = Arch.Signals[Id].Name;
      SignalId Own = Id;
      if (Known.size() > 1) {
        Name += "#" + std::to_string(Active.size() + 1);
        Own = add(Name, SignalKind::Defined, Id);
      }
      define(Own, activity(Mode, Own, Name));
      Active.push_back(Ctx.var(Own));
      for (auto [Link, Place] : Mode.Links) {
        LinkCase Case = Mode.Example->casesOf(Link)[Place];
        Case.Guard = {Own};
        Effects[Link].emplace_back(Place, Case);
      }
      for (auto [S, Allowed] : llvm::zip(Arch.Scenarios, Mode.AllowedIn))
        if (Allowed && Mode.How.Lasts->has(Duration::Recovers))
          S.Recovering.push_back(Own);
    }
    if (Known.size() != 1)
      define(Id, Ctx.any(Active));
  }

  /// When the signal \p Own of \p Mode is high.
  Formula activity(const FaultMode &Mode, SignalId Own,
                   const std::string &Name) {
    const Fault &How = Mode.How;
    Formula Enabled = Ctx.constant(true);
    if (llvm::is_contained(Mode.AllowedIn, false)) {
      Enabled =
          Ctx.var(add("may(" + Name + ")", SignalKind::Selector, How.Signal));
      std::vector<bool> Others = Mode.AllowedIn;
      Others.flip();
      PathLiterals.push_back({Ctx.negate(Enabled), Others});
    }
    if (isHiddenLiar(How, Mentioned, Read))
      return Enabled;

    Formula Wish = Ctx.all(
        {Enabled, Ctx.var(add(Name + "*", SignalKind::Input, How.Signal))});
    Formula Self = Ctx.var(Own);
    if (How.Lasts->has(Duration::StaysHigh))
      return Ctx.any({Ctx.previous(Self), Wish});
    if (How.Lasts->has(Duration::OneStretch)) {
      SignalId Was = add("was(" + Name + ")", SignalKind::Defined, How.Signal);
      define(Was, Ctx.any({Ctx.previous(Self), Ctx.previous(Ctx.var(Was))}));
      Formula GoesOn = Ctx.all(
          {Ctx.previous(Self), Ctx.negate(Ctx.previous(Self, How.Bound))});
      return Ctx.all({Wish, Ctx.any({Ctx.negate(Ctx.var(Was)), GoesOn})});
    }
    SmallVector<Formula> Streak;
    for (unsigned Back = 1; Back <= How.Bound; ++Back)
      Streak.push_back(Ctx.previous(Self, Back));
    return Streak.empty() ? Wish : Ctx.all({Wish, Ctx.negate(Ctx.all(Streak))});
  }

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
    PathLiterals.push_back({Literal, std::move(NeededIn)});
  }

  void defineLink(SignalId Link, ArrayRef<SignalId> Sources) {
    std::string Name = Arch.Signals[Link].Name;
    SmallVector<SignalId> Outputs;
    Formula Value;
    for (SignalId Source : Sources) {
      if (Source == NoIndex || llvm::is_contained(Outputs, Source))
        continue;
      if (Outputs.empty()) {
        Value = Ctx.var(Source);
      } else {
        Formula Picked =
            Ctx.var(add("from(" + Name + "," + Arch.Signals[Source].Name + ")",
                        SignalKind::Selector, Link));
        Value = Ctx.choose(Picked, Ctx.var(Source), Value);
        require(Picked, Sources, [&](SignalId S) { return S == Source; });
        require(Ctx.negate(Picked), Sources,
                [&](SignalId S) { return llvm::is_contained(Outputs, S); });
      }
      Outputs.push_back(Source);
    }
    if (Outputs.empty()) {
      Arch.Signals[Link].Kind = SignalKind::Input;
      return;
    }

    Formula Lie;
    auto GetLie = [&] {
      if (!Lie)
        Lie = Ctx.var(add(Name + "*", SignalKind::Input, Link));
      return Lie;
    };
    // The modes that one scenario enables keep the order that they have there.
    llvm::stable_sort(Effects[Link], llvm::less_first());
    LinkCases Cases;
    llvm::append_range(Cases, llvm::make_second_range(Effects[Link]));
    Cases.push_back({{}, LinkCase::Copy, NoIndex});
    Value =
        deliveredValue(Ctx, Cases, GetLie, [&](SignalId Id, unsigned Delay) {
          return Id == NoIndex ? Value : Ctx.previous(Ctx.var(Id), Delay);
        });
    if (llvm::is_contained(Sources, NoIndex)) {
      Formula Failed =
          Ctx.var(add("fail(" + Name + ")", SignalKind::Selector, Link));
      Value = Ctx.choose(Failed, GetLie(), Value);
      require(Ctx.negate(Failed), Sources, [](SignalId) { return true; });
    }
    define(Link, Value);
  }

  void buildPaths(bool ShareGates) {
    std::vector<std::pair<std::vector<bool>, SmallVector<Formula>>> Gates;
    std::map<std::vector<bool>, size_t> GateOf;
    for (const PathLiteral &L : PathLiterals) {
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
    }
    std::vector<SignalId> Order;
    for (SignalKind Kind :
         {SignalKind::Selector, SignalKind::Input, SignalKind::Output})
      for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
        if (Arch.Signals[Id].Kind == Kind)
          Order.push_back(Id);
    llvm::append_range(Order, DefinitionOrder);
    Arch.Partitioned = true;
    renumberSignals(Arch, Order);
  }

  Architecture &Arch;
  Context &Ctx;
  SignalId OldCount;
  /// By link: the cases that faults add to it, each with its place.
  std::vector<std::vector<std::pair<unsigned, LinkCase>>> Effects;
  std::vector<bool> Mentioned, Read;
  llvm::StringSet<> Names;
  DenseMap<SignalId, std::vector<FaultMode>> Modes;
  std::vector<PathLiteral> PathLiterals;
  std::vector<SignalId> DefinitionOrder;
};

} // namespace

void partition(Architecture &Arch, bool ShareGates) {
  assert(!Arch.Partitioned);
  Partitioner(Arch).run(ShareGates);
}

} // namespace unrealc
