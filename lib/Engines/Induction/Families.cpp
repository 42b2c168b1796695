//===- Families.cpp - The runs that an induction may use ------------------===//

#include "Families.h"

namespace unrealc::search {

/// How many inputs, faults or scenarios are tried one by one.
constexpr size_t MostSingledOut = 4;
/// The exact check cannot hold longer chains.
constexpr size_t LongestChain = 12;

static Run runThrough(unsigned Scenario, ArrayRef<HighBits> States) {
  Run Result{Scenario, {}};
  for (unsigned State = 0; State < States.size(); ++State)
    for (SignalId Bit : States[State])
      Result.choose(Bit, State, Choice::constant(true));
  return Result;
}

Run RunFamily::run() const { return runThrough(Scenario, {Before, After}); }

static std::vector<SignalId> inputWordsOf(const Architecture &Arch) {
  std::vector<SignalId> Words;
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    if (Arch.Signals[Id].Kind == SignalKind::Input && Arch.Signals[Id].Bit == 0)
      Words.push_back(Id);
  return Words;
}

/// \p Bits with \p Words at \p Code, or at their last value if that is less.
static HighBits withCode(const Architecture &Arch, HighBits Bits,
                         ArrayRef<SignalId> Words, unsigned Code) {
  for (SignalId Word : Words) {
    unsigned Own = std::min<unsigned>(
        Code, Arch.isMessage(Word) ? 1 : Arch.typeOf(Word).Count - 1);
    for (SignalId Bit : Arch.bitsOf(Word))
      if ((Own >> (Bit - Word)) & 1)
        Bits.insert(Bit);
      else
        Bits.erase(Bit);
  }
  return Bits;
}

template <typename T> static void addIfNew(std::vector<T> &List, T Item) {
  if (!llvm::is_contained(List, Item))
    List.push_back(std::move(Item));
}

/// All inputs alike, and then all but one.
static std::vector<HighBits> inputValues(const Architecture &Arch) {
  std::vector<SignalId> Words = inputWordsOf(Arch);
  std::vector<HighBits> Values;
  for (unsigned Code : {NoIndex, 0U, 1U, 2U})
    addIfNew(Values, withCode(Arch, {}, Words, Code));
  for (SignalId Word : llvm::makeArrayRef(Words).take_front(MostSingledOut)) {
    addIfNew(Values, withCode(Arch, {}, Word, NoIndex));
    addIfNew(Values, withCode(Arch, Values[0], Word, 0));
  }
  return Values;
}

/// The control bits of as many \p Wanted faults as the budgets allow.
static HighBits strikeAll(const Scenario &S,
                          function_ref<bool(size_t)> Wanted) {
  HighBits Bits;
  std::vector<unsigned> Spent(S.Budgets.size());
  for (size_t Index = 0; Index < S.Faults.size(); ++Index) {
    const Fault &F = S.Faults[Index];
    if (!Wanted(Index) || !mayStayHigh(F) || Bits.count(F.Signal) ||

        (F.Budget != NoIndex && ++Spent[F.Budget] > S.Budgets[F.Budget].Limit))
      continue;
    for (SignalId Bit : F.controlBits())
      Bits.insert(Bit);
  }
  return Bits;
}

/// All faults, all but one, and one alone.
static std::vector<HighBits> faultSets(const Scenario &S) {
  std::vector<HighBits> Sets{strikeAll(S, [](size_t) { return true; })};
  for (bool Alone : {false, true})
    for (size_t One = 0; One < std::min(MostSingledOut, S.Faults.size()); ++One)
      addIfNew(Sets, strikeAll(S, [&](size_t Index) {
                 return (Index == One) == Alone;
               }));
  llvm::erase_value(Sets, HighBits());
  return Sets;
}

std::vector<RunFamily> familiesOf(const Architecture &Arch, unsigned Scenario) {
  std::vector<RunFamily> Families;
  std::vector<HighBits> Values = inputValues(Arch);

  for (const HighBits &Faults : faultSets(Arch.Scenarios[Scenario]))
    for (const HighBits &Inputs : Values) {
      HighBits Calm = Inputs, Struck = Inputs;
      Struck.insert(Faults.begin(), Faults.end());
      for (SignalId Bit : Faults)
        if (Arch.Signals[Bit].Fixed)
          Calm.insert(Bit);

      Families.push_back({Scenario, Calm, Struck});
    }
  return Families;
}

/// For R(0) or R(infinity), which is \p Bits for ever: its twins in other
/// scenarios, alone and with a chain to the lowest or the highest inputs.
static std::vector<Counterexample> helpersAtEnd(const Architecture &Arch,
                                                unsigned Scenario,
                                                const HighBits &Bits) {
  HighBits Inputs;
  bool IsCalm = true;
  for (SignalId Bit : Bits)
    if (Arch.Signals[Bit].Kind == SignalKind::Input)
      Inputs.insert(Bit);
    else
      IsCalm &= Arch.Signals[Bit].Fixed;
  Counterexample Twins{1, {}};
  for (unsigned Other = 0;
       IsCalm && Other < std::min(MostSingledOut, Arch.Scenarios.size());
       ++Other)
    if (Other != Scenario || Inputs != Bits)
      Twins.Runs.push_back(runThrough(Other, Inputs));
  std::vector<Counterexample> Options{Twins};
  std::vector<SignalId> Words = inputWordsOf(Arch);
  for (unsigned Code : {0U, NoIndex}) {
    Counterexample Chain = Twins;
    HighBits Last = Bits;
    for (SignalId Word : llvm::makeArrayRef(Words).take_front(LongestChain))
      if (HighBits Next = withCode(Arch, Last, Word, Code); Next != Last)
        Chain.Runs.push_back(runThrough(Scenario, Last = Next));
    if (Chain.Runs.size() > Twins.Runs.size() + 2) {
      // One input and then all others: cheap, and often enough.
      std::vector<Run> &Short = Options.emplace_back(Chain).Runs;
      Short.erase(Short.begin() + Twins.Runs.size() + 1, Short.end() - 1);
    }
    if (Last != Bits)
      Options.push_back(std::move(Chain));
  }
  return Options;
}

/// The bits that change at the moment, by the processes that notice.
static std::map<std::set<unsigned>, HighBits>
changesByReaders(const Wiring &Links, const RunFamily &Family) {
  std::vector<SignalId> Changed;
  std::set_symmetric_difference(Family.Before.begin(), Family.Before.end(),
                                Family.After.begin(), Family.After.end(),
                                std::back_inserter(Changed));
  std::map<SignalId, std::set<unsigned>> Noticing;
  auto Note = [&](SignalId Bit, SignalId Read) {
    Noticing[Bit].insert(Links.Readers[Read].begin(),
                         Links.Readers[Read].end());
  };
  for (const Strike &X : Links.Arch.Scenarios[Family.Scenario].Strikes)
    Note(X.When, X.Link);
  std::map<std::set<unsigned>, HighBits> Groups;
  for (SignalId Bit : Changed) {
    Note(Bit, Bit);
    // The bit of a crash must stay high while any reader misses its target.
    Groups[Noticing[Bit].empty() ? std::set{NoIndex} : Noticing[Bit]].insert(
        Bit);
  }
  return Groups;
}

/// Runs between R(k) and R(k+1), on which one more of \p Groups is a step late.
static Counterexample chainOfDelays(const RunFamily &Family,
                                    ArrayRef<HighBits> Groups) {
  Counterexample Chain{3, {}};
  HighBits AtMoment = Family.After;
  for (const HighBits &Group : Groups.drop_back()) {
    for (SignalId Bit : Group)
      if (AtMoment.erase(Bit) == 0)
        AtMoment.insert(Bit);
    Chain.Runs.push_back(
        runThrough(Family.Scenario, {Family.Before, AtMoment, Family.After}));
  }
  return Chain;
}

std::vector<Counterexample> helpersFor(const Wiring &Links,
                                       const RunFamily &Family,
                                       Induction::Part Which) {
  if (Which != Induction::Step)
    return helpersAtEnd(Links.Arch, Family.Scenario,
                        Which == Induction::Base ? Family.After
                                                 : Family.Before);
  std::vector<HighBits> Coarse, Fine;
  for (const auto &Entry : changesByReaders(Links, Family)) {
    Coarse.push_back(Entry.second);
    for (SignalId Bit : Entry.second)
      Fine.push_back({Bit});
  }
  std::vector<Counterexample> Options;
  // One group and then all others: cheap, and often enough.
  if (Coarse.size() > 2)
    Options.push_back(
        chainOfDelays(Family, llvm::makeArrayRef(Coarse).take_front(2)));
  if (Coarse.size() <= LongestChain)
    Options.push_back(chainOfDelays(Family, Coarse));
  if (Fine != Coarse && Fine.size() <= LongestChain)
    Options.push_back(chainOfDelays(Family, Fine));
  return Options;
}

} // namespace unrealc::search
