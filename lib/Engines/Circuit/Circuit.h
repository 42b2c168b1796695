//===- Circuit.h - A goal as an and-inverter graph --------------*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_CIRCUIT_CIRCUIT_H
#define UNREALC_LIB_ENGINES_CIRCUIT_CIRCUIT_H

#include "unrealc/Aiger/Aig.h"
#include "unrealc/Check/Watch.h"
#include "unrealc/Engines/Engines.h"

namespace unrealc::search {

/// The checker's Watch, as the engines for given protocols read it. Each takes
/// the cone of influence of what it needs.
class Circuit {
public:
  using Literal = Aig::Literal;
  /// By step: the inputs, as nodes, that are high.
  using Stimulus = std::vector<std::vector<unsigned>>;

  Circuit(const Architecture &Arch, const Goal &Of, Effort &Work);

  /// The shortest start of \p Played that settles a violation or closes a fair
  /// loop with one, if there is any.
  std::optional<Trace> violationIn(const Stimulus &Played, Effort &Work) const;

  const Architecture &Arch;
  const Goal Of;
  Watch Source;
  Aig Graph;
  /// As in the Watch.
  Literal Keeps, Breached, Settled;
  std::vector<Literal> Recurring, Beyond;
  /// Settled, or a fair loop has closed.
  Literal Violated;
  /// There is no assumption that a breach would have to wait for.
  bool BreachSettles;
  /// By node: its variable in the Watch, or NoIndex.
  std::vector<unsigned> Variables;

private:
  /// By signal.
  std::vector<Literal> Values;
};

/// 64 runs of a part of a circuit side by side, one in each bit.
class Runs64 {
public:
  /// \p Part has, by node, whether it is simulated.
  Runs64(const Aig &Graph, const std::vector<bool> &Part);

  uint64_t &operator[](unsigned Node) { return Bits[Node]; }
  uint64_t valueOf(Aig::Literal L) const {
    return Bits[Aig::nodeOf(L)] ^ -uint64_t{Aig::isNegated(L)};
  }
  /// Works out the gates from the inputs and latches.
  void settle(Effort &Work);
  /// Goes to the next step, but the runs in \p Reset to the first.
  void advance(uint64_t Reset = 0);

  std::vector<unsigned> Inputs, Latches;

private:
  const Aig &Graph;
  std::vector<unsigned> Gates;
  std::vector<uint64_t> Bits, Next;
};

} // namespace unrealc::search

#endif // UNREALC_LIB_ENGINES_CIRCUIT_CIRCUIT_H
