//===- Arithmetic.h - Exact integers as circuits ----------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_ARITHMETIC_H
#define UNREALC_LIB_FRONTEND_ARITHMETIC_H

#include "FormulaMaker.h"
#include "unrealc/IR/Architecture.h"
#include "unrealc/IR/Gates.h"

namespace unrealc {

/// An integer that depends on signals. Whatever they carry, it lies between Low
/// and High.
struct Number {
  using BitList = SmallVector<Formula, 2>;

  int64_t Low = 0, High = 0;
  /// What it has above Low: in binary, least significant first, or as a tally.
  BitList Bits = {};
  /// Whether each bit counts 1. Comparing a tally takes a unary counter, which
  /// suits SAT solvers and BDDs better than adders do.
  bool IsTally = false;

  static Number constant(int64_t Value) { return {Value, Value}; }
  /// How many of \p Conditions hold.
  static Number count(ArrayRef<Formula> Conditions);
  /// The value of the range or enumeration whose first bit is \p Word.
  static Number ofWord(const Architecture &Arch, SignalId Word);

  bool isConstant() const { return Low == High; }
  uint64_t span() const { return uint64_t(High) - uint64_t(Low); }
};

/// Builds the operators of one expression. Nothing wraps: each result is as
/// wide as its bounds need. `/` and `%` round as in C++.
class Arithmetic : public GateBuilder<Arithmetic, Formula> {
public:
  /// The work is charged to \p Range.
  Arithmetic(FormulaMaker &Maker, Budget &Work, SourceRange Range)
      : Maker(Maker), Work(Work), Range(Range) {}

  /// Whether a bound has left 64 bits. The results then mean nothing.
  bool overflowed() const { return Overflowed; }

  Number add(const Number &A, const Number &B);
  Number opposite(const Number &A);
  Number subtract(const Number &A, const Number &B);
  Number multiply(const Number &A, int64_t Factor);
  /// \p Divisor is not 0.
  Number divide(const Number &A, int64_t Divisor);
  Number remainder(const Number &A, int64_t Divisor);
  Number min(const Number &A, const Number &B);
  Number max(const Number &A, const Number &B);
  Number choose(Formula If, const Number &Then, const Number &Else);
  Number next(Number A, unsigned Steps);

  Formula equal(const Number &A, const Number &B);
  Formula less(const Number &A, const Number &B);

  /// \p A minus \p Base, modulo 2 to the \p Width, in binary.
  Number::BitList code(const Number &A, int64_t Base, unsigned Width);

  using GateBuilder::choose;
  Formula all(ArrayRef<Formula> Fs) { return gate(Op::And, Fs); }
  Formula any(ArrayRef<Formula> Fs) { return gate(Op::Or, Fs); }
  Formula negate(Formula F) { return gate(Op::Not, F); }
  Formula same(Formula A, Formula B) { return gate(Op::Iff, {A, B}); }

private:
  using BitList = Number::BitList;

  Formula gate(Op Kind, ArrayRef<Formula> Operands, unsigned Offset = 0);

  BitList sum(ArrayRef<Formula> A, ArrayRef<Formula> B, unsigned Width);
  BitList binaryCount(ArrayRef<Formula> Ones);
  Formula atLeast(ArrayRef<Formula> Ones, uint64_t Count);
  Formula isUnder(const Number &A, int64_t Bound);
  Number tallyDifference(const Number &A, const Number &B);
  std::pair<BitList, BitList> aligned(const Number &A, const Number &B);
  Number select(Formula If, const Number &Then, const Number &Else, int64_t Low,
                int64_t High);
  Number divideBySign(const Number &A, int64_t Divisor, bool WantsRest);
  Number divideNatural(const Number &A, int64_t Divisor, bool WantsRest);

  // On bounds. They note an overflow.
  int64_t plus(int64_t A, int64_t B);
  int64_t minus(int64_t A, int64_t B);
  int64_t times(int64_t A, int64_t B);
  /// With no bits yet; the constant 0 after an overflow.
  Number between(int64_t Low, int64_t High);

  FormulaMaker &Maker;
  Budget &Work;
  SourceRange Range;
  bool Overflowed = false;
};

} // namespace unrealc

#endif
