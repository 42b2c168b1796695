//===- ControlLogic.cpp - Control bits as gates over free choices ---------===//
// Durations and budgets are part of the definitions: whatever the environment
// picks, the result is a legal run, and every prefix extends to a fair one.

#include "Definitions.h"

#include "unrealc/Model/Delivery.h"
#include "unrealc/Model/Durations.h"

namespace unrealc {

namespace {

/// One way in which a target fails, and the scenarios in which it may.
struct FaultMode {
  const Scenario *Example;
  const Fault *How;
  /// Each link that it strikes, its place among the cases there, and its bit.
  using Hits = std::vector<std::tuple<SignalId, unsigned, SignalId>>;
  Hits Links;
  std::vector<bool> AllowedIn;
};

class ControlLogic {
public:
  ControlLogic(Architecture &Arch, Definitions &Out)
      : Arch(Arch), Ctx(*Arch.Ctx), Out(Out),
        Mentioned(Arch.mentionedSignals()), Read(Arch.readSignals()),
        Modes(Arch.Signals.size()), Users(Arch.Signals.size()),
        Parts(Arch.Signals.size()), Placed(Arch.Signals.size()) {}

  std::vector<LinkCases> run();

private:
  void collectModes(unsigned Index);
  void defineMode(const FaultMode &Mode);
  SignalId partOf(SignalId Bit);
  Formula enabler(const FaultMode &Mode, const std::string &Name);
  Formula withinBudget(const FaultMode &Mode, Formula Wish,
                       const std::string &Name);
  void defineWithin(const Fault &How, SignalId Bit, SignalId Part, Formula Wish,
                    SignalId Own);
  Formula unstable(SignalId Subject);
  Formula choice(const std::string &Name, SignalId Subject) {
    return Ctx.var(Out.add(Name + "*", SignalKind::Input, Subject));
  }

  Architecture &Arch;
  Context &Ctx;
  Definitions &Out;
  std::vector<bool> Mentioned, Read;
  /// By `faulty`.
  std::vector<std::vector<FaultMode>> Modes;
  /// By control bit: how many modes have it, and the signal of each so far.
  std::vector<unsigned> Users;
  std::vector<SmallVector<Formula, 1>> Parts;
  /// By link.
  std::vector<std::vector<std::pair<unsigned, LinkCase>>> Placed;
  std::map<std::pair<const Scenario *, unsigned>, Counter<Formula>> Spent;
  /// By scenario and `faulty`: whether a budget has picked that target.
  std::map<std::pair<const Scenario *, SignalId>, Formula> Taken;
  Formula Unstable;
};

} // namespace

void ControlLogic::collectModes(unsigned Index) {
  const Scenario &S = Arch.Scenarios[Index];
  std::vector<FaultMode::Hits> Links(S.Faults.size());
  for (const Strike &X : S.Strikes)
    Links[X.Fault].emplace_back(X.Link, &X - S.strikesOn(X.Link).data(),
                                X.When);
  for (unsigned Number = 0; Number < S.Faults.size(); ++Number) {
    const Fault &F = S.Faults[Number];
    std::vector<FaultMode> &Known = Modes[F.Signal];
    auto Found = llvm::find_if(Known, [&](const FaultMode &Mode) {
      const Fault &Other = *Mode.How;
      return F.Budget == NoIndex && Other.Budget == NoIndex &&
             Mode.Links == Links[Number] &&
             std::tie(F.Type, F.Lasts, F.Bound, F.Unheard) ==
                 std::tie(Other.Type, Other.Lasts, Other.Bound, Other.Unheard);
    });
    if (Found == Known.end()) {
      Found = Known.insert(Found, {&S, &F, std::move(Links[Number]),
                                   std::vector<bool>(Arch.Scenarios.size())});
      for (SignalId Bit : F.controlBits())
        ++Users[Bit];
    }
    Found->AllowedIn[Index] = true;
  }
}

/// The signal for the next mode's share of \p Bit: the bit itself, if it is the
/// only one.
SignalId ControlLogic::partOf(SignalId Bit) {
  SignalId Own = Bit;
  if (Users[Bit] > 1)
    Own = Out.add(Arch.Signals[Bit].Name + "#" +
                      std::to_string(Parts[Bit].size() + 1),
                  SignalKind::Defined, Bit);
  Parts[Bit].push_back(Ctx.var(Own));
  return Own;
}

/// A selector that the other scenarios keep low. It is the wish to pick, too.
Formula ControlLogic::enabler(const FaultMode &Mode, const std::string &Name) {
  if (Mode.How->Pick == NoIndex && !llvm::is_contained(Mode.AllowedIn, false))
    return Ctx.constant(true);
  Formula Enabled = Ctx.var(
      Out.add("may(" + Name + ")", SignalKind::Selector, Mode.How->Signal));
  std::vector<bool> Others = Mode.AllowedIn;
  Others.flip();
  Out.PathLiterals.push_back({Ctx.negate(Enabled), Others});
  return Enabled;
}

/// A budget grants the first wishes, as many as it allows.
Formula ControlLogic::withinBudget(const FaultMode &Mode, Formula Wish,
                                   const std::string &Name) {
  const Fault &How = *Mode.How;
  unsigned Limit = Mode.Example->Budgets[How.Budget].Limit, Cells = 0;
  auto Keep = [&](Formula Gate) {
    // Formats that share no subformula would write the count out as subsets.
    return Gate.operands().empty()
               ? Gate
               : Out.define(Out.add("spent(" + Name + "," +
                                        std::to_string(++Cells) + ")",
                                    SignalKind::Defined, How.Signal),
                            Gate);
  };
  Counter<Formula> &Others =
      Spent.try_emplace({Mode.Example, How.Budget}, Limit).first->second;
  return Ctx.all({Wish, Ctx.negate(Others.add(Ctx, Wish, Keep))});
}

/// Falls for good when the environment likes. Finitely many faults that each
/// end have all ended by some step, so one signal serves them all.
Formula ControlLogic::unstable(SignalId Subject) {
  if (!Unstable) {
    SignalId Stable = Out.add("stable", SignalKind::Defined, Subject);
    Formula Since = Out.define(Stable, Ctx.any({Ctx.previous(Ctx.var(Stable)),
                                                choice("stable", Subject)}));
    Unstable = Out.define(Out.add("unstable", SignalKind::Defined, Subject),
                          Ctx.negate(Since));
  }
  return Unstable;
}

namespace {
/// Sets of steps, as definitions. Only signals may stand under Previous, so a
/// set is a conjunction of their past levels.
struct PastSteps {
  struct Level {
    SignalId Signal;
    bool High;
    int Ago;
  };
  using Set = SmallVector<Level>;
  Architecture &Arch;
  Definitions &Out;
  SignalId Own;

  Set high() const { return {{Own, true, 0}}; }
  Set then(Set Ends, bool High, unsigned Steps) const {
    for (Level &L : Ends)
      L.Ago += Steps;
    while (Steps-- > 0)
      Ends.push_back({Own, High, int(Steps)});
    return Ends;
  }

  Set onwards(const Set &Ends) const {
    return {{since(held(Ends)).var(), true, -1}};
  }
  /// A new signal: \p Event holds now, or has before.
  Formula since(Formula Event) const {
    SignalId Was = Out.add("was(" + Arch.Signals[Own].Name + ")",
                           SignalKind::Defined, Own);
    return Out.define(
        Was, Arch.Ctx->any({Event, Arch.Ctx->previous(Arch.Ctx->var(Was))}));
  }
  /// Whether the step before this one is in \p Ends.
  Formula held(const Set &Ends) const {
    Context &Ctx = *Arch.Ctx;
    SmallVector<Formula> Levels;
    for (Level L : llvm::reverse(Ends)) {
      Formula Then = Ctx.previous(Ctx.var(L.Signal), L.Ago + 1);
      Levels.push_back(L.High ? Then : Ctx.negate(Then));
    }
    return Ctx.all(Levels);
  }
};
} // namespace

/// Defines \p Part, a share of the control bit \p Bit: it is as \p Wish, unless
/// a demand is due. \p Own is the share of `faulty`.
void ControlLogic::defineWithin(const Fault &How, SignalId Bit, SignalId Part,
                                Formula Wish, SignalId Own) {
  PastSteps Time{Arch, Out, Own};
  // In one stretch, two levels of the past say as much as all, at any bound.
  if (How.Lasts->What == Duration::Transient) {
    Formula Self = Ctx.var(Own), Was = Time.since(Ctx.previous(Self));
    Formula GoesOn = Ctx.all(
        {Ctx.previous(Self), Ctx.negate(Ctx.previous(Self, How.Bound))});
    Out.define(Part, Ctx.all({Wish, Ctx.any({Ctx.negate(Was), GoesOn})}));
    return;
  }
  for (const Demand &D : limitsOf(How).Demands)
    if (D.Bit == Bit) {
      Formula Due = Time.held(whereDue(D, Time));
      Wish = D.High ? Ctx.any({Due, Wish}) : Ctx.all({Wish, Ctx.negate(Due)});
    }
  Out.define(Part, Wish);
}

void ControlLogic::defineMode(const FaultMode &Mode) {
  const Fault &How = *Mode.How;
  SignalId Own = partOf(How.Signal);
  std::string Name = Arch.Signals[Own].Name;
  Formula High = enabler(Mode, Name);
  if (How.Pick != NoIndex) {
    Formula &Before =
        Taken.try_emplace({Mode.Example, How.Signal}, Ctx.constant(false))
            .first->second;
    High = withinBudget(Mode, Ctx.all({High, Ctx.negate(Before)}), Name);
    High = Out.define(partOf(How.Pick), High);
    Before = Ctx.any({Before, High});
  }
  Recovery Fairness = limitsOf(How).Fairness;
  if (isHiddenLiar(How, Mentioned, Read)) {
    Out.define(Own, High);
  } else {
    High = Ctx.all({High, choice(Name, How.Signal)});
    if (How.Budget != NoIndex && How.Pick == NoIndex)
      High = withinBudget(Mode, High, Name);
    if (Fairness == Recovery::ForGood)
      High = Ctx.all({High, unstable(How.Signal)});
    defineWithin(How, How.Signal, Own, High, Own);
  }

  DenseMap<SignalId, SignalId> OwnBits{{How.Signal, Own}};
  for (SignalId Bit : How.Unheard) {
    SignalId Missed = OwnBits[Bit] = partOf(Bit);
    Formula Early = choice(std::string(Arch.Signals[Missed].Name), How.Signal);
    defineWithin(How, Bit, Missed, Ctx.all({Ctx.var(Own), Early}), Own);
  }
  for (auto [Link, Place, When] : Mode.Links) {
    LinkCase Case = Mode.Example->casesOf(Link)[Place];
    Case.Guard = {OwnBits[When]};
    Placed[Link].emplace_back(Place, Case);
  }
  for (auto [S, Allowed] : llvm::zip(Arch.Scenarios, Mode.AllowedIn)) {
    if (Allowed && Fairness == Recovery::AgainAndAgain)
      S.Recovering.push_back(Own);
    if (Allowed && Fairness == Recovery::ForGood &&
        !llvm::is_contained(S.Recovering, Unstable.var()))
      S.Recovering.push_back(Unstable.var());
  }
}

std::vector<LinkCases> ControlLogic::run() {
  for (unsigned Index = 0; Index < Arch.Scenarios.size(); ++Index)
    collectModes(Index);
  for (const std::vector<FaultMode> &OfTarget : Modes)
    for (const FaultMode &Mode : OfTarget)
      defineMode(Mode);
  std::vector<LinkCases> Cases(Placed.size());
  for (SignalId Id = 0; Id < Placed.size(); ++Id) {
    if (Arch.Signals[Id].Kind == SignalKind::Control)
      Out.define(Id, Ctx.any(Parts[Id]));
    llvm::stable_sort(Placed[Id], llvm::less_first());
    llvm::append_range(Cases[Id], llvm::make_second_range(Placed[Id]));
  }
  return Cases;
}

std::vector<LinkCases> defineControlBits(Architecture &Arch, Definitions &Out) {
  return ControlLogic(Arch, Out).run();
}

} // namespace unrealc
