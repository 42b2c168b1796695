//===- Qbf.h - The propositional QBF IR, and its CNF ------------*- C++ -*-===//

#ifndef UNREALC_IR_QBF_H
#define UNREALC_IR_QBF_H

#include "unrealc/IR/Quantified.h"

#include <memory>

namespace unrealc {

/// A signal on a run at a step. The three together are unique.
struct QbfVariable {
  std::string Signal;
  /// As in QptlVariable.
  std::string Run;
  /// Nothing for a selector.
  std::optional<unsigned> Step;
};

/// If SameView holds, the outputs Left and Right are equal. Each is a universal
/// variable or a constant.
struct Premise {
  Formula SameView;
  Formula Left;
  Formula Right;
};

/// Stands for `Blocks. all premises -> Goal`. No formula is temporal.
struct Qbf {
  std::shared_ptr<Context> Ctx = std::make_shared<Context>();
  std::vector<QbfVariable> Vars;
  /// Holds each variable once.
  Prefix Blocks;
  std::vector<Premise> Premises;
  Formula Goal;

  /// `all premises -> Goal`.
  Formula matrix() const;
};

Error verify(const Qbf &Query);
void print(const Qbf &Query, raw_ostream &OS);

/// A QBF in conjunctive normal form, numbered as in QDIMACS.
struct Cnf {
  /// Variables 1 to Vars.size(); those above are gates.
  std::vector<QbfVariable> Vars;
  unsigned VariableCount = 0;
  /// Holds each variable once, and ends with an existential block.
  Prefix Blocks;
  /// At least one clause; each is not empty and ends with a 0.
  std::vector<int> Literals;

  size_t clauseCount() const { return llvm::count(Literals, 0); }
};

Error verify(const Cnf &Query);
/// Prints QDIMACS, with comments that map numbers to signal, run and step.
void print(const Cnf &Query, raw_ostream &OS);

} // namespace unrealc

#endif // UNREALC_IR_QBF_H
