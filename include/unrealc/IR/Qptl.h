//===- Qptl.h - The branch-expanded QPTL IR ---------------------*- C++ -*-===//
//
// A query stands for the closed formula
//
//   Blocks. (definitions & start-low & consistent) -> some group
//
// If that is true, the specification is unrealizable.

#ifndef UNREALC_IR_QPTL_H
#define UNREALC_IR_QPTL_H

#include "unrealc/IR/Quantified.h"

#include <memory>

namespace unrealc {

/// One copy of a signal: an infinite sequence of bits.
struct QptlVariable {
  /// The user's name for the signal. With Run, it is unique.
  std::string Signal;
  /// Which copy: "2" for a path, "v=1,c12=0" for a branch; empty if the only
  /// one.
  std::string Run;
  /// Only its value at step 0 is read: it is a selector.
  bool Rigid = false;
  /// A copy of a Moore output: at step 0, all copies of the signal are equal.
  bool SharesStart = false;
  /// A premise: it is low at step 0.
  bool StartsLow = false;
  /// If set, the variable is in no block and equals this at every step. It has
  /// no temporal operator but Previous, which applies to a variable that is not
  /// rigid. Outside Previous it reads only variables with lower numbers. A
  /// rigid variable in it means that variable's value at step 0.
  Formula Definition;

  /// "Signal@Run", or "Signal".
  std::string name() const { return Run.empty() ? Signal : Signal + "@" + Run; }
};

/// One process on two runs, or two symmetric ones on any: while the views were
/// equal, the outputs are.
///   Moore: !SameView R same outputs      Mealy: same outputs W !SameView
struct Consistency {
  std::string Process;
  bool Mealy = false;
  /// Has no temporal operator.
  Formula SameView;
  std::vector<std::pair<unsigned, unsigned>> Outputs;
};

/// One branch that breaks its scenario's formula.
struct Violation {
  /// The negated formula, in negation normal form.
  Formula Broken;
  /// Fairness: `G F !v` for each of these. No prefix can break it, so only back
  /// ends for infinite runs conjoin it to Broken.
  std::vector<unsigned> Recovering;
};

/// Contributes `Path & some violation`.
struct Group {
  std::string Scenario;
  /// Over rigid variables, with no temporal operator.
  Formula Path;
  std::vector<Violation> Violations;
};

struct QptlQuery {
  std::shared_ptr<Context> Ctx = std::make_shared<Context>();
  std::vector<QptlVariable> Vars;
  /// Holds each variable with no definition once. Rigid ones are existential
  /// and in the first block; those in Consistency::Outputs are universal.
  Prefix Blocks;
  std::vector<Consistency> Consistent;
  std::vector<Group> Groups;
};

Error verify(const QptlQuery &Query);
void print(const QptlQuery &Query, raw_ostream &OS);

} // namespace unrealc

#endif // UNREALC_IR_QPTL_H
