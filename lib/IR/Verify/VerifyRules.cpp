//===- VerifyRules.cpp - Verifying given outputs --------------------------===//

#include "Checks.h"
#include "Parts.h"
#include "unrealc/IR/Rules.h"

namespace unrealc {

static Error invalidSignal(const Architecture &Arch, SignalId Id,
                           const Twine &What) {
  return invalid(Part::Variable, Id,
                 "signal '" + Arch.Signals[Id].Name + "' " + What);
}

static Flaw flawOfRule(const Architecture &Arch, SignalId Id) {
  const Signal &S = Arch.Signals[Id], &First = Arch.Signals[Arch.wordOf(Id)];
  if (bool(S.Given) != bool(First.Given) ||
      S.Given.IsNow != First.Given.IsNow || S.Private != First.Private)
    return "is not given like the other bits of its word";
  if (!S.Given)
    return S.Private || S.Given.IsNow || S.Given.StartsHigh
               ? Flaw("is private or has a start value, but has no rule")
               : Flaw();
  if (S.Kind != SignalKind::Output)
    return "has a rule, but is not an output";
  if (Arch.isMessage(Id))
    return "has a rule, but is a message";
  if (S.Given.Value.isTemporal())
    return "has a temporal operator in its rule";
  if (S.Given.IsNow && !Arch.Processes[S.Writer].Mealy)
    return "is given by 'now', but its process is Moore";
  if (S.Given.StartsHigh && (S.Given.IsNow || S.StartsLow))
    return "starts high, but also starts low or is given by 'now'";
  unsigned Start = 0;
  for (SignalId Bit : Arch.bitsOf(Id))
    Start |= unsigned(Arch.Signals[Bit].Given.StartsHigh)
             << Arch.Signals[Bit].Bit;
  return Start < Arch.typeOf(Id).Count ? Flaw()
                                       : "starts with a code outside its type";
}

static Error checkScope(const Architecture &Arch, const Process &P) {
  DenseMap<SignalId, SignalId> Ports;
  BottomUp<SignalId> FirstHidden;
  auto Combine = [&](Formula F, ArrayRef<SignalId> Operands) {
    if (F.is(Op::Var))
      return Ports.count(F.var()) && !Arch.isMessage(F.var()) ? NoIndex
                                                              : F.var();
    return Operands.empty()
               ? NoIndex
               : *std::min_element(Operands.begin(), Operands.end());
  };
  for (SignalId Id : P.Writes) {
    if (!Arch.Signals[Id].Given)
      continue;
    if (Ports.empty())
      Ports = portsByPosition(P, P);
    SignalId Hidden = FirstHidden(Arch.Signals[Id].Given.Value, Combine);
    if (Hidden == NoIndex)
      continue;
    if (Hidden >= Arch.Signals.size())
      return invalidSignal(Arch, Id,
                           "has a rule that names a signal out of range");
    return invalidSignal(
        Arch, Id,
        "has a rule that names '" + Arch.Signals[Hidden].Name + "', which " +
            (Ports.count(Hidden) ? "is a message"
                                 : "its process neither reads nor writes"));
  }
  return Error::success();
}

static Error checkPrivacy(const Architecture &Arch) {
  std::vector<Formula> Roots = Arch.requirements();
  for (const Signal &S : Arch.Signals)
    if (S.Definition)
      Roots.push_back(S.Definition);
  std::vector<SignalId> Named = variablesOf(Roots);
  for (const Scenario &S : Arch.Scenarios)
    for (const Wire &W : S.Wires)
      if (Arch.Signals[W.Source].Private)
        Named.push_back(W.Source);
  for (SignalId Id : Named)
    if (Arch.Signals[Id].Private)
      return invalidSignal(
          Arch, Id,
          "is private, but a wire, definition or requirement names it");
  return Error::success();
}

static Error checkSameRules(const Architecture &Arch, const Process &P) {
  const Process &First = Arch.Processes[P.SameAs];
  DenseMap<SignalId, SignalId> Twins = portsByPosition(First, P);
  Context Scratch;
  Substitution Rename(
      Scratch, [&](SignalId Id) { return Scratch.var(Twins.lookup(Id)); });
  OperandSorter Order;
  for (auto [Mine, Theirs] : llvm::zip(P.Writes, First.Writes)) {
    const Signal &A = Arch.Signals[Mine], &B = Arch.Signals[Theirs];
    if (bool(A.Given) != bool(B.Given) || A.Private != B.Private ||
        A.Given.IsNow != B.Given.IsNow ||
        A.Given.StartsHigh != B.Given.StartsHigh ||
        (A.Given && !Order.areAlike(A.Given.Value, Rename(B.Given.Value))))
      return invalidSignal(
          Arch, Mine,
          "and '" + B.Name +
              "' belong to symmetric processes, but are not given alike");
  }
  return Error::success();
}

Error checkRules(const Architecture &Arch) {
  for (SignalId Id = 0; Id != Arch.Signals.size(); ++Id)
    if (Flaw Found = flawOfRule(Arch, Id))
      return invalidSignal(Arch, Id, *Found);
  if (!Arch.hasRules())
    return Error::success();
  for (const Process &P : Arch.Processes) {
    if (Error E = checkScope(Arch, P))
      return E;
    if (P.SameAs != NoIndex)
      if (Error E = checkSameRules(Arch, P))
        return E;
  }
  if (SignalId Word = findCycleOfRules(Arch); Word != NoIndex)
    return invalidSignal(Arch, Word, "depends on itself within one step");
  return checkPrivacy(Arch);
}

} // namespace unrealc
