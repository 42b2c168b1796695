//===- Definitions.h - The signals that partition adds ----------*- C++ -*-===//

#ifndef UNREALC_LIB_TRANSFORMS_DEFINITIONS_H
#define UNREALC_LIB_TRANSFORMS_DEFINITIONS_H

#include "unrealc/IR/Architecture.h"

#include "llvm/ADT/StringSet.h"

namespace unrealc {

/// Adds signals under new names, and keeps the order of their definitions.
class Definitions {
public:
  explicit Definitions(Architecture &Arch) : Arch(Arch) {
    for (const Signal &S : Arch.Signals)
      Names.insert(S.Name);
  }

  /// A choice, or a signal to be defined, that helps to make \p Subject.
  SignalId add(std::string Name, SignalKind Kind, SignalId Subject) {
    while (!Names.insert(Name).second)
      Name += '\'';
    SignalId Id = Arch.addSignal(Name, Kind, Arch.Signals[Subject].Range);
    if (Kind != SignalKind::Defined)
      Arch.Signals[Id].Subject = Arch.nameOf(Subject).str();
    return Id;
  }

  /// Outside Previous, \p Definition reads only what is defined already.
  Formula define(SignalId Id, Formula Definition) {
    Signal &S = Arch.Signals[Id];
    S.Kind = SignalKind::Defined;
    S.Fixed = false;
    S.Definition = Definition;
    Order.push_back(Id);
    return Arch.Ctx->var(Id);
  }

  /// A literal of the path conditions, and the scenarios that need it.
  struct PathLiteral {
    Formula Literal;
    std::vector<bool> NeededIn;
  };
  std::vector<PathLiteral> PathLiterals;
  std::vector<SignalId> Order;

private:
  Architecture &Arch;
  llvm::StringSet<> Names;
};

/// Defines each control bit, and lists in each scenario the signals that a fair
/// run has low again and again. Gives, by link, the cases that come before its
/// wire: in each scenario, those that it enables are in its own order.
std::vector<LinkCases> defineControlBits(Architecture &Arch, Definitions &Out);

/// Defines each given output, which its process then no longer writes. All
/// links are defined already, and signals still have their types.
void defineGivenOutputs(Architecture &Arch, Definitions &Out);

} // namespace unrealc

#endif // UNREALC_LIB_TRANSFORMS_DEFINITIONS_H
