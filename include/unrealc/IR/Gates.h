//===- Gates.h - Circuits over any kind of bit ------------------*- C++ -*-===//
// The one gate builder outside the checker. SAT literals, formulas, diagrams,
// AIGER literals and truth tables each supply a conjunction and a negation.

#ifndef UNREALC_IR_GATES_H
#define UNREALC_IR_GATES_H

#include "unrealc/IR/Walk.h"
#include "llvm/ADT/BitVector.h"

namespace unrealc {

/// Gives \p Self, which has all() and negate() on a \p BitType, every other
/// gate and the circuits on words. \p Self may replace any() and same().
template <typename Self, typename BitType> class GateBuilder {
public:
  using Bit = BitType;
  /// Least significant first.
  using Bits = SmallVector<Bit, 2>;

  Bit level(bool High) { return High ? self().all({}) : self().any({}); }
  Bit any(ArrayRef<Bit> Inputs) {
    SmallVector<Bit, 8> Negated;
    for (const Bit &Input : Inputs)
      Negated.push_back(self().negate(Input));
    return self().negate(self().all(Negated));
  }
  Bit choose(Bit If, Bit Then, Bit Else) {
    if (Then == Else)
      return Then;
    return self().any(
        {self().all({If, Then}), self().all({self().negate(If), Else})});
  }
  Bit same(Bit A, Bit B) { return choose(A, B, self().negate(B)); }

  /// One node of a formula with no temporal operator, other than a variable.
  Bit gate(Op Kind, ArrayRef<Bit> Operands) {
    if (Kind == Op::Not)
      return self().negate(Operands[0]);
    if (Kind == Op::Implies)
      return self().any({self().negate(Operands[0]), Operands[1]});
    if (Kind == Op::Iff)
      return self().same(Operands[0], Operands[1]);
    assert(Kind <= Op::Or && Kind != Op::Var);
    return Kind == Op::And || Kind == Op::True ? self().all(Operands)
                                               : self().any(Operands);
  }
  /// A whole such formula. \p Known keeps its parts for later calls.
  template <typename Fn>
  Bit evaluate(Formula Root, Fn &&ValueOf, BottomUp<Bit> &Known) {
    return Known(Root, [&](Formula F, ArrayRef<Bit> Operands) -> Bit {
      return F.is(Op::Var) ? ValueOf(F.var()) : gate(F.op(), Operands);
    });
  }
  template <typename Fn> Bit evaluate(Formula Root, Fn &&ValueOf) {
    BottomUp<Bit> Known;
    return evaluate(Root, ValueOf, Known);
  }

  Bits constantWord(uint64_t Code, unsigned Width) {
    Bits Word;
    for (unsigned Place = 0; Place < Width; ++Place)
      Word.push_back(level((Code >> Place) & 1));
    return Word;
  }
  // The words of each of these are equally wide.
  Bits chooseWord(Bit If, Bits Then, ArrayRef<Bit> Else) {
    for (size_t Place = 0; Place < Then.size(); ++Place)
      Then[Place] = choose(If, Then[Place], Else[Place]);
    return Then;
  }
  Bit equalWords(Bits A, ArrayRef<Bit> B) {
    for (size_t Place = 0; Place < A.size(); ++Place)
      A[Place] = self().same(A[Place], B[Place]);
    return self().all(A);
  }
  Bit lessWord(ArrayRef<Bit> A, ArrayRef<Bit> B) {
    Bit Less = level(false);
    for (size_t Place = 0; Place < A.size(); ++Place) {
      Bit Low = self().negate(A[Place]), High = B[Place];
      Less = self().any({self().all({Low, High}),
                         self().all({Less, self().any({Low, High})})});
    }
    return Less;
  }

private:
  Self &self() { return static_cast<Self &>(*this); }
};

class FormulaGates : public GateBuilder<FormulaGates, Formula> {
public:
  explicit FormulaGates(Context &Ctx) : Ctx(Ctx) {}

  Formula all(ArrayRef<Formula> Inputs) { return Ctx.all(Inputs); }
  Formula any(ArrayRef<Formula> Inputs) { return Ctx.any(Inputs); }
  Formula negate(Formula F) { return Ctx.negate(F); }
  Formula same(Formula A, Formula B) { return Ctx.iff(A, B); }

private:
  Context &Ctx;
};

/// Concrete values: a bit is a column of a truth table.
class TableGates : public GateBuilder<TableGates, llvm::BitVector> {
public:
  explicit TableGates(size_t Rows) : Rows(Rows) {}

  Bit all(ArrayRef<Bit> Inputs) const {
    Bit Column(Rows, true);
    for (const Bit &Input : Inputs)
      Column &= Input;
    return Column;
  }
  static Bit negate(Bit Column) { return std::move(Column.flip()); }

private:
  size_t Rows;
};

/// Counts the high ones among bits that come one by one, up to a limit.
template <typename Bit> class Counter {
public:
  explicit Counter(unsigned Limit) : Limit(Limit) {}

  /// Gives whether the limit was reached before \p Next. \p Keep may name each
  /// new gate.
  template <typename Logic, typename KeepFn>
  Bit add(Logic &Gates, Bit Next, KeepFn Keep) {
    if (AtLeast.empty())
      AtLeast.push_back(Gates.all({}));
    if (AtLeast.size() <= Limit)
      AtLeast.push_back(Gates.any({}));
    Bit WasFull = AtLeast.size() > Limit ? AtLeast[Limit] : Gates.any({});
    for (size_t Count = std::min<size_t>(Limit, AtLeast.size() - 1); Count > 0;
         --Count)
      AtLeast[Count] = Keep(
          Gates.any({AtLeast[Count], Gates.all({AtLeast[Count - 1], Next})}));
    return WasFull;
  }
  template <typename Logic> Bit add(Logic &Gates, Bit Next) {
    return add(Gates, Next, [](Bit Gate) { return Gate; });
  }

private:
  unsigned Limit;
  /// By number: whether that many were high.
  std::vector<Bit> AtLeast;
};

} // namespace unrealc

#endif // UNREALC_IR_GATES_H
