//===- Traces.h - Runs, played out symbolically -----------------*- C++ -*-===//

#ifndef UNREALC_MODEL_TRACES_H
#define UNREALC_MODEL_TRACES_H

#include "unrealc/Model/Views.h"
#include "unrealc/Model/Wiring.h"
#include "unrealc/Support/Effort.h"

namespace unrealc {

/// The term of each signal, at each step that matters, on each of a list of
/// runs.
class Traces {
public:
  /// A signal matters at the steps below its entry of \p Horizons.
  Traces(const Wiring &Links, ArrayRef<unsigned> Horizons, unsigned Depth,
         Effort &Work);

  /// \p More may copy each other and earlier runs, but no value may depend on
  /// itself.
  void add(ArrayRef<Run> More);

  ArrayRef<Run> runs() const { return Runs; }
  const ViewTrie &views() const { return Views; }
  Term value(unsigned Run, SignalId Id, unsigned Step);
  /// A choice for \p Step that has the value \p T.
  Choice choiceOf(Term T, unsigned Step) const;

private:
  Term compute(unsigned Run, SignalId Id, unsigned Step);
  unsigned view(unsigned Run, unsigned Process, unsigned Length);

  const Wiring &Links;
  ArrayRef<unsigned> Horizons;
  unsigned Depth;
  const Architecture &Arch;
  Effort &Work;
  ViewTrie Views;
  std::vector<Run> Runs;
  /// By run, then step and signal; NoIndex until it is asked for.
  std::vector<std::vector<Term>> Values;
  /// By run, then process, then length.
  std::vector<std::vector<SmallVector<unsigned, 6>>> Histories;
  /// By view: the first run and process that reached it.
  std::vector<std::pair<unsigned, unsigned>> Origins;
};

} // namespace unrealc

#endif // UNREALC_MODEL_TRACES_H
