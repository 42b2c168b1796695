//===- Knowledge.h - What follows without a case split ----------*- C++ -*-===//
//
// Keeps classes of equal values. Requirements and equal views merge classes,
// and each merge is recorded with its cause. A SAT solver would decide more,
// but its proofs speak of gates and clauses; these speak only of outputs.

#ifndef UNREALC_LIB_EXPLAIN_ARGUMENT_KNOWLEDGE_H
#define UNREALC_LIB_EXPLAIN_ARGUMENT_KNOWLEDGE_H

#include "Obligations.h"

namespace unrealc::argument {

/// Why two classes are one.
struct Deduction {
  ArgumentStep::Kind Cause = ArgumentStep::Kind::Case;
  /// Low = High if the obligation is broken.
  Equation Says;
  /// Of a requirement: the obligation, and the classes of its atoms then.
  const Obligation *Duty = nullptr;
  std::shared_ptr<const std::vector<Value>> Classes = nullptr;
};

class Knowledge {
public:
  Knowledge(const Replay &Runs, Obligations &Duties, Effort &Work);

  /// Takes in the runs one by one, so that the argument follows their order.
  void studyRuns();
  /// Calls \p Inside with all that follows from \p Case, then forgets it.
  void suppose(Equation Case, function_ref<void()> Inside);

  /// If so, the last deduction contradicts the others, which form a forest.
  bool isContradictory() const { return Contradictory; }
  bool isExhausted() const { return Work.isOver(); }
  ArrayRef<Deduction> deductions() const { return Deductions; }
  /// One value of each class that is not constant and could matter.
  std::vector<Value> unknowns() const;

private:
  Value classOf(Value V) const;
  void learn(Deduction New);
  /// Returns whether \p Duty is met for good.
  bool apply(const Obligation &Duty);
  void applyObligations();
  void saturate();

  const Replay &Runs;
  Obligations &Duties;
  Effort &Work;
  /// A union-find by value / 2, without path compression so that it can undo.
  std::vector<Value> Parents;
  std::vector<unsigned> Sizes;
  /// The roots that merges have put under others.
  std::vector<unsigned> Merged;
  std::vector<Deduction> Deductions;
  std::vector<const Obligation *> Open;
  bool Contradictory = false;
};

} // namespace unrealc::argument

#endif // UNREALC_LIB_EXPLAIN_ARGUMENT_KNOWLEDGE_H
