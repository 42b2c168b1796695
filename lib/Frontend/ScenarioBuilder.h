//===- ScenarioBuilder.h - Finding the wires of a scenario ------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_SCENARIOBUILDER_H
#define UNREALC_LIB_FRONTEND_SCENARIOBUILDER_H

#include "Budget.h"
#include "unrealc/IR/Architecture.h"

namespace unrealc {

/// Adds scenarios to an architecture whose signals and processes are complete.
/// An assumption `G (c = s)`, where a process reads c and s is an output,
/// becomes a wire, and c a link.
class ScenarioBuilder {
public:
  /// Decides on a wire, given the place of its assumption.
  using Filter = std::function<bool(const Wire &, SourceRange)>;

  /// \p Admits, if given, replaces the rule that a process must read c.
  ScenarioBuilder(Architecture &Arch, Budget &Work, Filter Admits = nullptr);

  /// The wire that \p Equality describes, if it equates an input and an output.
  std::optional<Wire> asWire(Formula Equality) const;

  void assume(Requirement Conjunct);
  void guarantee(Requirement Conjunct);
  /// Adds what was given since the last call as the next of s1, s2, ...
  void finish(SourceRange Range);

private:
  std::optional<Wire> asWordWire(Formula Equality) const;
  /// Takes \p Equality as a wire, if it is the first to its link.
  bool takeWire(Formula Equality, SourceRange Range);
  void sortWiredLinks();

  Architecture &Arch;
  Budget &Work;
  Filter Admits;
  std::vector<bool> IsRead, IsOutput;
  Scenario Current;
  /// By signal: the output that Current wires it to, or NoIndex.
  std::vector<SignalId> SourceOf;
  std::vector<SignalId> WiredLinks;
};

} // namespace unrealc

#endif // UNREALC_LIB_FRONTEND_SCENARIOBUILDER_H
