//===- Moves.cpp - From a plan to a circuit -------------------------------===//

#include "Moves.h"

namespace unrealc::games {

namespace {
class MachineBuilder {
public:
  MachineBuilder(const Board &B, ArrayRef<Player> Owners, Player Winner)
      : B(B), Ctx(*B.A.Ctx),
        Owners(Owners), Result{Winner, B.A.Ctx,
                               std::vector<Formula>(Owners.size()),
                               B.A.Updates} {}

  std::optional<Machine> build(const Solver &Solved, Effort &Work);

private:
  Formula addRegister() {
    Result.Updates.emplace_back();
    return Ctx.var(Result.Updates.size() - 1);
  }
  const std::vector<Bdd> &turnsOf(const Errands &Goals);
  Bdd movesOf(const Plan &How);
  Bdd hasHappened(unsigned Event);
  Formula variableAt(unsigned Place);
  Bdd between(Bdd On, Bdd Off) const;
  void chooseSignals(const Bdd &Moves);

  const Board &B;
  Context &Ctx;
  ArrayRef<Player> Owners;
  Machine Result;
  /// By place before the arena's variables: its register.
  std::map<unsigned, Formula> Memory;
  unsigned MemoryUsed = 0;
  /// By goal: the memory with which it is the goal's turn.
  std::map<Errands, std::vector<Bdd>> Turns;
};
} // namespace

/// A counter that moves on whenever its goal is met, whichever plan is played
/// then.
const std::vector<Bdd> &MachineBuilder::turnsOf(const Errands &Goals) {
  auto [Entry, IsNew] =
      Turns.try_emplace(Goals, Goals.size(), Bdd::constant(true));
  if (!IsNew)
    return Entry->second;
  unsigned First = MemoryUsed, Width = llvm::Log2_32_Ceil(Goals.size());
  MemoryUsed += Width;
  if (MemoryUsed > Board::MemoryBits)
    return Entry->second;
  for (unsigned Bit = 0; Bit < Width; ++Bit)
    Memory[Board::placeOfMemory(First + Bit)] = addRegister();
  std::vector<Formula> Leaves;
  for (unsigned Turn = 0; Turn < Goals.size(); ++Turn) {
    SmallVector<Formula> Code, Met;
    for (unsigned Bit = 0; Bit < Width; ++Bit) {
      bool High = (Turn >> Bit) & 1;
      Entry->second[Turn] =
          Entry->second[Turn] &
          Bdd::literal(Board::placeOfMemory(First + Bit), High);
      Code.push_back(
          High ? Memory[Board::placeOfMemory(First + Bit)]
               : Ctx.negate(Memory[Board::placeOfMemory(First + Bit)]));
    }
    for (unsigned Event : Goals[Turn])
      Met.push_back(B.A.Events[Event].When);
    Leaves.push_back(Ctx.all({Ctx.all(Code), Ctx.any(Met)}));
  }
  for (unsigned Bit = 0; Bit < Width; ++Bit) {
    SmallVector<Formula> Flips;
    for (unsigned Turn = 0; Turn < Goals.size(); ++Turn)
      if (((Turn ^ ((Turn + 1) % Goals.size())) >> Bit) & 1)
        Flips.push_back(Leaves[Turn]);
    Formula Register = Memory[Board::placeOfMemory(First + Bit)];
    Result.Updates[Register.var()] =
        Ctx.iff(Register, Ctx.negate(Ctx.any(Flips)));
  }
  return Entry->second;
}

Bdd MachineBuilder::movesOf(const Plan &How) {
  std::vector<Bdd> Parts;
  for (const auto &Part : How.Parts)
    Parts.push_back(Part ? movesOf(*Part) : Bdd());
  if (How.Goals && Parts.size() > 1 && !llvm::is_splat(Parts))
    for (auto [Part, Turn] : llvm::zip(Parts, turnsOf(*How.Goals)))
      Part = Part & Turn;
  for (const auto &[States, Good] : How.Pieces)
    Parts.push_back(Result.Winner == B.Second ? States & Good.steps()
                                              : States.without(Good.exist()));
  return joined(Op::Or, Parts);
}

Bdd MachineBuilder::hasHappened(unsigned Event) {
  if (Formula &Register = Memory[Board::placeOfEvent(Event)]; !Register) {
    Register = addRegister();
    Result.Updates.back() = Ctx.any({Register, B.A.Events[Event].When});
  }
  return Bdd::literal(Board::placeOfEvent(Event));
}

Formula MachineBuilder::variableAt(unsigned Place) {
  if (Place < B.FirstPlace)
    return Memory[Place];
  unsigned Var = B.variableAt(Place);
  return Var < Owners.size() && Result.Choices[Var] ? Result.Choices[Var]
                                                    : Ctx.var(Var);
}

/// A function that is high on \p On and low on \p Off, of few variables.
Bdd MachineBuilder::between(Bdd On, Bdd Off) const {
  std::vector<unsigned> Places = (On | Off).support();
  llvm::append_range(Places, On.support());
  // Registers cost most, since each brings the gates of its update.
  auto Rank = [&](unsigned Place) {
    return std::pair(Place >= B.FirstPlace && !B.A.Updates[B.variableAt(Place)],
                     Place);
  };
  llvm::sort(Places, [&](unsigned X, unsigned Y) { return Rank(X) < Rank(Y); });
  Places.erase(std::unique(Places.begin(), Places.end()), Places.end());
  for (unsigned Place : Places) {
    Bdd Var = Bdd::literal(Place), WiderOn = On.exists(Var);
    if ((WiderOn & Off).isFalse()) {
      On = WiderOn;
      Off = Off.exists(Var);
    }
  }
  Bdd Direct = On.simplified(On | Off), Inverse = ~Off.simplified(On | Off);
  return Direct.size() <= Inverse.size() ? Direct : Inverse;
}

void MachineBuilder::chooseSignals(const Bdd &Moves) {
  std::vector<unsigned> Places = B.Signals[Result.Winner].support();
  // Each is chosen so that the later ones can still be.
  std::vector<Bdd> Functions(Places.size());
  Bdd Possible = Moves;
  for (size_t Index = Places.size(); Index-- > 0;) {
    Bdd High = Possible.given(Bdd::literal(Places[Index])),
        Low = Possible.given(Bdd::literal(Places[Index], false));
    Functions[Index] = between(High.without(Low), Low.without(High));
    Possible = High | Low;
  }
  B.Session.keepOrder();
  ToFormula Gates(Ctx, [&](unsigned Place) { return variableAt(Place); });
  for (size_t Index = 0; Index < Places.size() && !B.Session.gaveUp(); ++Index)
    Result.Choices[B.variableAt(Places[Index])] = Gates(Functions[Index]);
  for (unsigned Signal = 0; Signal < Owners.size(); ++Signal)
    if (Owners[Signal] == Result.Winner && !B.A.Updates[Signal] &&
        !Result.Choices[Signal])
      Result.Choices[Signal] = Ctx.constant(false);
}

std::optional<Machine> MachineBuilder::build(const Solver &Solved,
                                             Effort &Work) {
  B.Session.trustOrder();
  Bdd Moves, Undecided;
  for (const auto &[Stage, When] : Solved.stagesAfter(
           B.Condition, [&](unsigned Event) { return hasHappened(Event); }))
    if (auto Found = Solved.stages().find(Stage);
        Found != Solved.stages().end() && !Stage.isConstant()) {
      Moves = Moves | (When & movesOf(*Found->second.Plans[Result.Winner]));
      Undecided = Undecided | When;
    }
  if (MemoryUsed > Board::MemoryBits)
    return std::nullopt;

  // What is never reached is free to make the gates few.
  Bdd Reached = B.Session
                    .attempt(Work.left() / 2,
                             [&] {
                               return reachable(B, Memory, Result.Updates,
                                                Moves & Undecided.primed());
                             })
                    .value_or(Bdd::constant(true));
  chooseSignals(Moves & Reached);
  return B.Session.gaveUp() ? std::nullopt : std::optional(std::move(Result));
}

std::optional<Machine> machineOf(const Board &B, const Solver &Solved,
                                 ArrayRef<Player> Owners, Player Winner,
                                 Effort &Work) {
  return MachineBuilder(B, Owners, Winner).build(Solved, Work);
}

} // namespace unrealc::games
