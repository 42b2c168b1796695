//===- Inference.h - The inferences that a contradiction needs --*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_ARGUMENT_INFERENCE_H
#define UNREALC_LIB_EXPLAIN_ARGUMENT_INFERENCE_H

#include "Knowledge.h"

namespace unrealc::argument {

/// One fact and its grounds. A step of the argument merges several.
struct Inference {
  ArgumentStep::Kind What = ArgumentStep::Kind::Requirement;
  /// Not of a contradiction.
  Equation Says;
  /// Of equal views: one output on the two runs, the one that is known first.
  Equation Compared;
  /// Of a requirement, or a contradiction that breaks one.
  const Obligation *Duty = nullptr;
  /// Earlier inferences.
  std::vector<unsigned> Premises;
  /// The inferences that state the cases on which it depends, ascending.
  std::vector<unsigned> Cases;
};

/// Numbers inferences so that equal ones, from any case, are one.
class Inferences {
public:
  Inferences(const Replay &Runs, Obligations &Duties)
      : Runs(Runs), Duties(Duties) {}

  const Inference &operator[](unsigned Index) const { return All[Index]; }
  size_t size() const { return All.size(); }

  /// A new inference that supposes \p Says.
  unsigned addCase(Equation Says);
  /// Slices \p Known backwards from its contradiction, which it returns.
  /// \p Cases state what it has supposed. Gives nothing if it gets exhausted.
  std::optional<unsigned> addRefutation(const Knowledge &Known,
                                        ArrayRef<unsigned> Cases);

private:
  class Slice;

  unsigned add(Inference New);

  const Replay &Runs;
  Obligations &Duties;
  std::vector<Inference> All;
  std::map<std::tuple<ArgumentStep::Kind, Equation, Equation, size_t,
                      std::vector<unsigned>>,
           unsigned>
      Numbers;
};

} // namespace unrealc::argument

#endif // UNREALC_LIB_EXPLAIN_ARGUMENT_INFERENCE_H
