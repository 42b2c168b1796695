//===- Obligations.h - What the requirements ask of each run ----*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_ARGUMENT_OBLIGATIONS_H
#define UNREALC_LIB_EXPLAIN_ARGUMENT_OBLIGATIONS_H

#include "Replay.h"

#include "unrealc/Support/Effort.h"

namespace unrealc::argument {

/// One way to violate one guarantee on one run, which the system must avoid.
struct Obligation {
  unsigned Run = 0;
  SourceRange Range;
  Formula Violation;
  /// Its subformulas, operands first. Its variables are values.
  std::vector<Formula> Nodes;
  /// Those variables, in that order.
  SmallVector<Value, 2> Atoms;
  /// Empty, unless some word has several atoms. Then all of them stand in a
  /// row, and this has the number of atoms of each word.
  std::vector<unsigned> WordSizes = {};

  /// It is no guarantee, and only says that one word has exactly one value.
  bool isTyping() const { return Violation.is(Op::False); }
};

/// What an obligation says once something is known about its atoms.
struct Consequences {
  bool Met = false;
  bool Broken = false;
  SmallVector<Equation, 2> Forced;
};

class Obligations {
public:
  Obligations(const Replay &Runs, Effort &Work);

  /// In the order of their runs.
  ArrayRef<Obligation> all() const { return All; }

  /// \p Classes has a value for each atom, the same for those known as equal.
  Consequences evaluate(const Obligation &Duty, ArrayRef<Value> Classes);

private:
  /// A subformula that amounts to the value Atom, of class Class; or to no
  /// single value.
  struct Reduced {
    Value Class = NoIndex;
    Value Atom = NoIndex;
    /// What it must be to avoid the violation: Low, High or NoIndex.
    Value Wanted = NoIndex;

    bool isValue() const { return Class != NoIndex; }
    Reduced invertedIf(Value Bit) const {
      return isValue() ? Reduced{Class ^ Bit, Atom ^ Bit} : Reduced{};
    }
  };

  Formula bitAt(unsigned Run, SignalId Id, unsigned Step);
  void add(unsigned Run, SourceRange Range, Formula Violation);
  std::vector<Formula> waysOf(Formula Broken);
  void listWholeWords(Obligation &Duty);
  void addTyping();
  Reduced reduce(Formula F) const;
  Reduced reduceJunction(Formula F) const;
  void force(Formula F, Consequences &Result);

  const Replay &Runs;
  Effort &Work;
  Context Ctx;
  std::vector<Obligation> All;
  /// By formula, during evaluate().
  std::vector<Reduced> State;
};

} // namespace unrealc::argument

#endif // UNREALC_LIB_EXPLAIN_ARGUMENT_OBLIGATIONS_H
