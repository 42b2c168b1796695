//===- SignalTable.cpp - The signals that a file declares -----------------===//

#include "Cle/SignalTable.h"

#include "unrealc/Support/Text.h"

namespace unrealc::cle {

std::string nameOf(const Expr &Named, ArrayRef<int64_t> Index) {
  std::string Name = Named.Name.str();
  for (int64_t Value : Index)
    Name.append("[").append(std::to_string(Value)).append("]");
  return Name;
}

SignalId SignalTable::add(std::string Name, SignalKind Kind,
                          SourceRange Range) {
  if (!Work.allowsSignals(Arch.Signals.size() + 1, Range) ||
      !Work.spend(Name.size(), Range))
    return NoIndex;
  return Arch.addSignal(std::move(Name), Kind, Range);
}

SignalId SignalTable::declare(const Expr &Signal, ArrayRef<int64_t> Index,
                              SignalKind Kind) {
  if (!Work.spend(Budget::Record * Index.size(), Signal.Range))
    return NoIndex;
  SignalId Id = add(nameOf(Signal, Index), Kind, Signal.Range);
  if (Id == NoIndex)
    return NoIndex;
  Ids.set(Signal.Value, Index, Id);
  Members[Signal.Value].push_back(Id);
  return Id;
}

void SignalTable::reportUndeclared(const Expr &Signal,
                                   ArrayRef<int64_t> Index) const {
  Diags.error(Signal.Range,
              "signal '" + nameOf(Signal, Index) + "' is not declared");
  std::vector<std::string> Names;
  for (SignalId Id : Members[Signal.Value])
    Names.push_back(Arch.Signals[Id].Name);
  Diags.note(M.Families[Signal.Value].Range,
             Names.empty() ? "this declares no signal, since its range is empty"
                           : "the file declares " + listed(Names));
}

} // namespace unrealc::cle
