//===- FaultChecker.cpp - Verifying faults and budgets --------------------===//

#include "FaultChecker.h"

#include "unrealc/Support/Limits.h"

namespace unrealc {

std::string FaultChecker::name(SignalId Id) const {
  return Id < Arch.Signals.size() ? "'" + Arch.Signals[Id].Name + "'"
                                  : "a signal out of range";
}

Flaw FaultChecker::claim(SignalId Bit, SignalId Owner, bool IsPick) {
  if (Bit >= Arch.Signals.size() ||
      Arch.Signals[Bit].Kind != SignalKind::Control)
    return "raises " + name(Bit) + ", which is not a fault signal";
  if (Arch.Signals[Bit].Fixed != IsPick)
    return IsPick ? "has the pick " + name(Bit) + ", which is not fixed"
                  : "raises " + name(Bit) + ", which is fixed";
  if (Owners.try_emplace(Bit, Owner).first->second != Owner)
    return "uses " + name(Bit) + " for a second target";
  return {};
}

Flaw FaultChecker::fault(const Scenario &S, const Fault &F) {
  for (SignalId Bit : F.controlBits())
    if (Flaw Found = claim(Bit, F.Signal, Bit == F.Pick))
      return Found;
  if (F.Pick == F.Signal || llvm::is_contained(F.Unheard, F.Signal) ||
      llvm::is_contained(F.Unheard, F.Pick))
    return "uses a bit of " + name(F.Signal) + " in two roles";
  if (F.Type->OnlyPermanent && F.Lasts != &permanent())
    return "has a " + F.Type->Word.str() + " fault that is not permanent";
  if (F.Lasts->HasBound != (F.Bound != 0))
    return "has a fault whose duration cannot have the bound " +
           std::to_string(F.Bound);
  if (!F.Type->Gradual && !F.Unheard.empty())
    return "lists who misses " + name(F.Signal) + ", whose type is not gradual";
  if (F.Budget != NoIndex && F.Budget >= S.Budgets.size())
    return "has a fault whose budget is out of range";
  bool PerStep = F.Budget != NoIndex && S.Budgets[F.Budget].PerStep;
  if ((F.Pick != NoIndex) != (F.Budget != NoIndex && !PerStep))
    return "needs a pick for " + name(F.Signal) +
           " just if it has a budget for the whole run";
  if (PerStep != (F.Lasts == &perStep()))
    return "needs no duration for " + name(F.Signal) +
           " just if it has a budget for each step";
  return {};
}

Flaw FaultChecker::budgets(const Scenario &S) const {
  std::vector<uint64_t> Sizes(S.Budgets.size());
  // By `faulty`, and by pick: whether the first fault that has it has a pick.
  DenseMap<SignalId, bool> Seen;
  for (const Fault &F : S.Faults) {
    bool HasPick = F.Pick != NoIndex;
    auto [First, IsNew] = Seen.try_emplace(F.Signal, HasPick);
    if ((!IsNew && !(First->second && HasPick)) ||
        (HasPick && !Seen.try_emplace(F.Pick).second))
      return "has two faults on " + name(F.Signal);
    if (F.Budget != NoIndex)
      ++Sizes[F.Budget];
  }
  for (auto [B, Size] : llvm::zip(S.Budgets, Sizes))
    if (Size * std::min<uint64_t>(Size, B.Limit) > limits::BudgetCells)
      return "has a budget that is too large";
  return {};
}

Flaw FaultChecker::strikes(const Scenario &S) const {
  SignalId Last = 0;
  llvm::DenseSet<std::pair<SignalId, unsigned>> Seen;
  for (const Strike &X : S.Strikes) {
    if (X.Fault >= S.Faults.size() || !S.wireTo(X.Link))
      return "has a wire with a fault out of range";
    if (X.Link < std::exchange(Last, X.Link) ||
        !Seen.insert({X.Link, X.Fault}).second)
      return "strikes " + name(X.Link) + " out of order, or twice by one fault";
    const Fault &F = S.Faults[X.Fault];
    if (F.Type->Gradual ? !llvm::is_contained(F.Unheard, X.When)
                        : X.When != F.Signal)
      return "strikes " + name(X.Link) + " by " + name(X.When) +
             ", which is not the fault's bit for that";
  }
  return {};
}

Flaw FaultChecker::check(const Scenario &S) {
  for (const Fault &F : S.Faults)
    if (Flaw Found = fault(S, F))
      return Found;
  if (Flaw Found = budgets(S))
    return Found;
  return strikes(S);
}

} // namespace unrealc
