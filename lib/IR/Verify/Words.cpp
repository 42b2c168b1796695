//===- Words.cpp - Verifying types, words and symmetry --------------------===//

#include "Checks.h"
#include "Parts.h"
#include "unrealc/Support/Limits.h"

namespace unrealc {

static std::string quotedName(const Architecture &Arch, SignalId Id) {
  return "'" + Arch.nameOf(Id).str() + "'";
}

static bool isValidType(const ValueType &Type, unsigned Index) {
  if (Index <= MessageType)
    return Type ==
           ValueType{Index == BoolType ? ValueType::Bool : ValueType::Message};
  if (Type.Count == 0 || Type.Count > limits::Values)
    return false;
  if (Type.What == ValueType::Range)
    return Type.First <= INT64_MAX - (Type.Count - 1);
  llvm::DenseSet<StringRef> Names(Type.Enumerators.size());
  return Type.What == ValueType::Enumeration &&
         Type.Enumerators.size() == Type.Count &&
         llvm::all_of(Type.Enumerators, [&](StringRef Name) {
           return Names.insert(Name).second;
         });
}

static Flaw flawOfBit(const Architecture &Arch, SignalId Id) {
  const Signal &S = Arch.Signals[Id];
  if (S.Type >= Arch.Types.size())
    return "has a type out of range";
  if (S.Type == BoolType && S.Bit == 0)
    return {};
  if (Arch.Partitioned || S.Kind == SignalKind::Control)
    return "has a type, but fault signals and all after partition are Boolean";
  unsigned Width = Arch.typeOf(Id).width();
  if (S.Bit >= Width || S.Bit > Id ||
      Arch.wordOf(Id) + Width > Arch.Signals.size())
    return "is not in a row with all the bits of its type";
  if (Width == 1)
    return {};
  for (SignalId Bit : Arch.bitsOf(Id)) {
    const Signal &Other = Arch.Signals[Bit];
    if (Other.Type != S.Type || Other.Bit != Bit - Arch.wordOf(Id))
      return "is not in a row with all the bits of its type";
    if (std::tie(Other.Kind, Other.Fixed, Other.StartsLow) !=
        std::tie(S.Kind, S.Fixed, S.StartsLow))
      return "is not declared like the other bits of its word";
  }
  std::string Name = (Arch.nameOf(Arch.wordOf(Id)) + "." + Twine(S.Bit)).str();
  return S.Name == Name ? Flaw() : "must be called '" + Name + "'";
}

Error checkWords(const Architecture &Arch) {
  if (Arch.Types.size() <= MessageType)
    return invalid(Part::Module, 0, "the built-in types are missing");
  for (unsigned Index = 0; Index < Arch.Types.size(); ++Index)
    if (!isValidType(Arch.Types[Index], Index))
      return invalid(Part::Module, 0,
                     "type '" + Arch.Types[Index].Name + "' needs 1 to " +
                         Twine(limits::Values) + " different values");
  return checkNamed(Part::Variable, "signal", Arch.Signals,
                    [&](SignalId Id) { return flawOfBit(Arch, Id); });
}

/// A bit of \p Ids that does not stand among its whole word, in order.
static SignalId findTornWord(const Architecture &Arch, ArrayRef<SignalId> Ids) {
  while (!Ids.empty()) {
    auto Bits = Arch.bitsOf(Ids.front());
    if (Ids.size() < Bits.size() ||
        !std::equal(Bits.begin(), Bits.end(), Ids.begin()))
      return Ids.front();
    Ids = Ids.drop_front(Bits.size());
  }
  return NoIndex;
}

static Flaw flawOfSymmetry(const Architecture &Arch, unsigned Index) {
  const Process &P = Arch.Processes[Index];
  if (P.SameAs >= Index || Arch.Processes[P.SameAs].SameAs != NoIndex)
    return "is not the same as an earlier process that is the first of its "
           "kind";
  const Process &First = Arch.Processes[P.SameAs];
  auto SameType = [&](SignalId A, SignalId B) {
    return Arch.Signals[A].Type == Arch.Signals[B].Type;
  };
  if (P.Mealy != First.Mealy)
    return "and '" + First.Name + "' are symmetric, but only one is Mealy";
  for (auto List : {&Process::Reads, &Process::Writes})
    if (!std::equal((P.*List).begin(), (P.*List).end(), (First.*List).begin(),
                    (First.*List).end(), SameType))
      return "and '" + First.Name + "' are symmetric, but their " +
             (List == &Process::Reads ? "reads" : "writes") +
             " differ in number or type";
  return {};
}

static Flaw flawOfPorts(const Architecture &Arch, unsigned Index) {
  const Process &P = Arch.Processes[Index];
  for (auto List : {&Process::Reads, &Process::Writes})
    if (SignalId Id = findTornWord(Arch, P.*List); Id != NoIndex)
      return "does not list all bits of " + quotedName(Arch, Id) + " in a row";
  return P.SameAs == NoIndex ? Flaw() : flawOfSymmetry(Arch, Index);
}

static Flaw flawOfWire(const Architecture &Arch, const Scenario &S, Wire W) {
  const Signal &Link = Arch.Signals[W.Link], &Source = Arch.Signals[W.Source];
  if (Link.Type != Source.Type)
    return "wires " + quotedName(Arch, W.Link) + " of type " +
           Arch.typeOf(W.Link).spelling() + " to " +
           quotedName(Arch, W.Source) + " of type " +
           Arch.typeOf(W.Source).spelling();
  if (Link.Type == BoolType)
    return {};
  ArrayRef<Strike> Own = S.strikesOn(W.Link);
  auto Alike = [](Strike A, Strike B) {
    return A.Fault == B.Fault && A.When == B.When;
  };
  for (SignalId Bit : Arch.bitsOf(W.Link)) {
    const Wire *Other = S.wireTo(Bit);
    ArrayRef<Strike> Others = S.strikesOn(Bit);
    if (!Other ||
        Other->Source != Arch.wordOf(W.Source) + Arch.Signals[Bit].Bit ||
        !std::equal(Own.begin(), Own.end(), Others.begin(), Others.end(),
                    Alike))
      return "does not wire and strike all bits of " +
             quotedName(Arch, W.Link) + " alike";
  }
  return {};
}

static Error checkMessages(const Architecture &Arch) {
  std::vector<bool> Mentioned = Arch.mentionedSignals();
  std::vector<SignalId> Sources = Arch.usualSources();
  return checkNamed(
      Part::Variable, "signal", Arch.Signals, [&](SignalId Id) -> Flaw {
        const Signal &S = Arch.Signals[Id];
        if (!Arch.isMessage(Id))
          return {};
        if (Mentioned[Id])
          return "is a message, but a formula names it";
        if (S.Kind == SignalKind::Output ? Arch.Processes[S.Writer].Mealy
                                         : Sources[Id] == NoIndex)
          return "is a message, but neither a Moore output nor a link that a "
                 "scenario wires";
        return {};
      });
}

Error checkUsesOfWords(const Architecture &Arch) {
  if (Error E =
          checkNamed(Part::Process, "process", Arch.Processes,
                     [&](unsigned Index) { return flawOfPorts(Arch, Index); }))
    return E;
  auto FlawOfWires = [&](unsigned Index) -> Flaw {
    for (Wire W : Arch.Scenarios[Index].Wires)
      if (Flaw Found = flawOfWire(Arch, Arch.Scenarios[Index], W))
        return Found;
    return {};
  };
  if (Error E =
          checkNamed(Part::Scenario, "scenario", Arch.Scenarios, FlawOfWires))
    return E;
  return Arch.hasMessages() ? checkMessages(Arch) : Error::success();
}

} // namespace unrealc
