//===- Arithmetic.cpp - Exact integers as circuits ------------------------===//

#include "Arithmetic.h"
#include "llvm/Support/MathExtras.h"

namespace unrealc {

static unsigned bitsFor(uint64_t Span) {
  return 64 - llvm::countLeadingZeros(Span);
}

static bool countsOnes(const Number &A) {
  return A.IsTally || A.Bits.size() <= 1;
}

/// Whether a unary counter is the way to compare them.
static bool areTallies(const Number &A, const Number &B) {
  return (A.IsTally || B.IsTally) && countsOnes(A) && countsOnes(B);
}

Number Number::count(ArrayRef<Formula> Conditions) {
  Number Result;
  for (Formula F : Conditions)
    if (F.isConstant())
      Result.Low += F.is(Op::True);
    else
      Result.Bits.push_back(F);
  Result.High = Result.Low + Result.Bits.size();
  Result.IsTally = true;
  return Result;
}

Number Number::ofWord(const Architecture &Arch, SignalId Word) {
  const ValueType &Type = Arch.typeOf(Word);
  Number Result{Type.First, Type.First + (Type.Count - 1)};
  if (Result.isConstant())
    return Result;
  SmallVector<Formula, 8> Raw;
  for (SignalId Bit : Arch.bitsOf(Word))
    Raw.push_back(Arch.Ctx->var(Bit));
  llvm::append_range(Result.Bits, usedCode(*Arch.Ctx, Type, Raw));
  return Result;
}

int64_t Arithmetic::plus(int64_t A, int64_t B) {
  Overflowed |= llvm::AddOverflow(A, B, A) != 0;
  return A;
}

int64_t Arithmetic::minus(int64_t A, int64_t B) {
  Overflowed |= llvm::SubOverflow(A, B, A) != 0;
  return A;
}

int64_t Arithmetic::times(int64_t A, int64_t B) {
  Overflowed |= llvm::MulOverflow(A, B, A) != 0;
  return A;
}

Number Arithmetic::between(int64_t Low, int64_t High) {
  minus(High, Low);
  return Overflowed ? Number() : Number{Low, High};
}

Formula Arithmetic::gate(Op Kind, ArrayRef<Formula> Operands, unsigned Offset) {
  if (!Work.spend(Budget::Step * (1 + Operands.size()), Range))
    return Maker.fold(Range, Op::Or, {});
  return Maker.fold(Range, Kind, Operands, Offset);
}

/// Modulo 2 to the \p Width. Missing bits are low.
Number::BitList Arithmetic::sum(ArrayRef<Formula> A, ArrayRef<Formula> B,
                                unsigned Width) {
  BitList Bits;
  Formula Zero = level(false), Carry = Zero;
  for (unsigned Place = 0; Place != Width; ++Place) {
    Formula X = Place < A.size() ? A[Place] : Zero;
    Formula Y = Place < B.size() ? B[Place] : Zero;
    Bits.push_back(same(same(X, Y), Carry));
    Carry = any({all({X, Y}), all({Carry, any({X, Y})})});
  }
  return Bits;
}

Number::BitList Arithmetic::binaryCount(ArrayRef<Formula> Ones) {
  if (Ones.size() <= 1)
    return BitList(Ones.begin(), Ones.end());
  BitList Front = binaryCount(Ones.take_front(Ones.size() / 2));
  BitList Back = binaryCount(Ones.drop_front(Ones.size() / 2));
  return sum(Front, Back, bitsFor(Ones.size()));
}

Number::BitList Arithmetic::code(const Number &A, int64_t Base,
                                 unsigned Width) {
  BitList Bits = A.IsTally ? binaryCount(A.Bits) : A.Bits;
  if (A.Low != Base)
    return sum(Bits, constantWord(uint64_t(A.Low) - uint64_t(Base), Width),
               Width);
  Bits.resize(Width, level(false));
  return Bits;
}

Number Arithmetic::add(const Number &A, const Number &B) {
  Number Result = between(plus(A.Low, B.Low), plus(A.High, B.High));
  if (Result.isConstant())
    return Result;
  if (countsOnes(A) && countsOnes(B)) {
    if (!Work.spend(Budget::Step * Result.span(), Range))
      return {};
    Result.IsTally = true;
    Result.Bits = A.Bits;
    Result.Bits.append(B.Bits);
    return Result;
  }
  unsigned Width = bitsFor(Result.span());
  BitList Left = code(A, A.Low, Width);
  Result.Bits = sum(Left, code(B, B.Low, Width), Width);
  return Result;
}

// -(Low + c)  =>  -High + (span - c), and in binary -c is ~c + 1
Number Arithmetic::opposite(const Number &A) {
  Number Result = between(minus(0, A.High), minus(0, A.Low));
  if (Result.isConstant())
    return Result;
  for (Formula Bit : A.Bits)
    Result.Bits.push_back(negate(Bit));
  Result.IsTally = A.IsTally;
  if (unsigned Width = A.Bits.size(); !A.IsTally)
    Result.Bits = sum(Result.Bits, constantWord(A.span() + 1, Width), Width);
  return Result;
}

Number Arithmetic::subtract(const Number &A, const Number &B) {
  if (A.isConstant() && B.isConstant())
    return Number::constant(minus(A.Low, B.Low));
  return add(A, opposite(B));
}

Number Arithmetic::multiply(const Number &A, int64_t Factor) {
  if (A.isConstant())
    return Number::constant(times(A.Low, Factor));
  if (Factor == 1)
    return A;
  if (Factor < 0) {
    int64_t Magnitude = minus(0, Factor);
    return Overflowed ? Number() : multiply(opposite(A), Magnitude);
  }
  Number Result = between(times(A.Low, Factor), times(A.High, Factor));
  unsigned Width = bitsFor(Result.span());
  BitList Shifted = code(A, A.Low, Width);
  for (unsigned Place = 0; Place != Width; ++Place) {
    if ((Factor >> Place) & 1)
      Result.Bits = sum(Result.Bits, Shifted, Width);
    Shifted.insert(Shifted.begin(), level(false));
  }
  return Result;
}

/// Long division, of what \p A has above the last multiple below its bounds.
Number Arithmetic::divideNatural(const Number &A, int64_t Divisor,
                                 bool WantsRest) {
  int64_t Base = A.Low - A.Low % Divisor;
  if (A.High - Base < Divisor)
    return WantsRest ? add(A, Number::constant(-Base))
                     : Number::constant(A.Low / Divisor);
  unsigned Width = bitsFor(A.High - Base), RestWidth = bitsFor(Divisor - 1);
  BitList Dividend = code(A, Base, Width), Quotient(Width), Rest;
  for (unsigned Place = Width; Place-- != 0;) {
    Rest.insert(Rest.begin(), Dividend[Place]);
    Quotient[Place] =
        negate(isBelow<Arithmetic, Formula>(*this, Rest, Divisor));
    Rest.resize(std::min<size_t>(Rest.size(), RestWidth));
    BitList Reduced =
        sum(Rest, constantWord(-Divisor, Rest.size()), Rest.size());
    Rest = chooseWord(Quotient[Place], Reduced, Rest);
  }
  if (WantsRest)
    return {0, Divisor - 1, std::move(Rest)};
  Number Result{A.Low / Divisor, A.High / Divisor, std::move(Quotient)};
  Result.Bits.resize(bitsFor(Result.span()));
  return Result;
}

// a / d  =>  a < 0 ? -(-a / d) : a / d, and likewise for %
Number Arithmetic::divideBySign(const Number &A, int64_t Divisor,
                                bool WantsRest) {
  Number Zero;
  if (Overflowed)
    return Zero;
  if (A.Low >= 0)
    return divideNatural(A, Divisor, WantsRest);
  Number Below =
      opposite(divideNatural(max(opposite(A), Zero), Divisor, WantsRest));
  Number Above = divideNatural(max(A, Zero), Divisor, WantsRest);
  return choose(less(A, Zero), Below, Above);
}

Number Arithmetic::divide(const Number &A, int64_t Divisor) {
  if (Divisor == -1)
    return opposite(A);
  if (A.isConstant())
    return Number::constant(A.Low / Divisor);
  if (Divisor > 0)
    return divideBySign(A, Divisor, false);
  return opposite(divideBySign(A, minus(0, Divisor), false));
}

Number Arithmetic::remainder(const Number &A, int64_t Divisor) {
  if (A.isConstant() && Divisor != -1)
    return Number::constant(A.Low % Divisor);
  return divideBySign(A, Divisor > 0 ? Divisor : minus(0, Divisor), true);
}

/// Whichever is chosen lies between \p Low and \p High.
Number Arithmetic::select(Formula If, const Number &Then, const Number &Else,
                          int64_t Low, int64_t High) {
  Number Result = between(Low, High);
  unsigned Width = bitsFor(Result.span());
  BitList Taken = code(Then, Low, Width);
  Result.Bits = chooseWord(If, Taken, code(Else, Low, Width));
  return Result;
}

Number Arithmetic::choose(Formula If, const Number &Then, const Number &Else) {
  if (If.isConstant())
    return If.is(Op::True) ? Then : Else;
  return select(If, Then, Else, std::min(Then.Low, Else.Low),
                std::max(Then.High, Else.High));
}

Number Arithmetic::min(const Number &A, const Number &B) {
  if (A.High <= B.Low || B.High <= A.Low)
    return A.High <= B.Low ? A : B;
  return select(less(A, B), A, B, std::min(A.Low, B.Low),
                std::min(A.High, B.High));
}

Number Arithmetic::max(const Number &A, const Number &B) {
  if (A.High <= B.Low || B.High <= A.Low)
    return A.High <= B.Low ? B : A;

  return select(less(A, B), B, A, std::max(A.Low, B.Low),
                std::max(A.High, B.High));
}

Number Arithmetic::next(Number A, unsigned Steps) {
  for (Formula &Bit : A.Bits)
    Bit = gate(Op::Next, Bit, Steps);
  return A;
}

/// \p Count is between 1 and the number of \p Ones.
Formula Arithmetic::atLeast(ArrayRef<Formula> Ones, uint64_t Count) {
  if (Count == 1)
    return any(Ones);
  if (uint64_t Misses = Ones.size() - Count + 1; Misses < Count) {
    BitList Zeros;
    for (Formula One : Ones)
      Zeros.push_back(negate(One));
    return negate(atLeast(Zeros, Misses));
  }
  Counter<Formula> Seen(Count);
  for (Formula One : Ones)
    if (Work.spend(Budget::Step, Range))
      Seen.add(*this, One);
  return Seen.add(*this, level(false));
}

Formula Arithmetic::isUnder(const Number &A, int64_t Bound) {
  if (Bound <= A.Low || Bound > A.High)
    return level(Bound > A.High);
  uint64_t Above = uint64_t(Bound) - uint64_t(A.Low);
  return A.IsTally ? negate(atLeast(A.Bits, Above))
                   : isBelow<Arithmetic, Formula>(*this, A.Bits, Above);
}

/// Of two tallies whose bounds overlap, so that the result's are small.
Number Arithmetic::tallyDifference(const Number &A, const Number &B) {
  Number Result{A.Low - B.High, A.High - B.Low, A.Bits, true};
  for (Formula One : B.Bits)
    Result.Bits.push_back(negate(One));
  return Result;
}

std::pair<Number::BitList, Number::BitList>
Arithmetic::aligned(const Number &A, const Number &B) {
  Number Both{std::min(A.Low, B.Low), std::max(A.High, B.High)};
  unsigned Width = bitsFor(Both.span());
  return {code(A, Both.Low, Width), code(B, Both.Low, Width)};
}

Formula Arithmetic::equal(const Number &A, const Number &B) {
  if (A.High < B.Low || B.High < A.Low)
    return level(false);
  if (areTallies(A, B)) {
    Number Gap = tallyDifference(A, B);
    return all({negate(isUnder(Gap, 0)), isUnder(Gap, 1)});
  }
  auto [Left, Right] = aligned(A, B);
  return equalWords(Left, Right);
}

Formula Arithmetic::less(const Number &A, const Number &B) {
  if (A.High < B.Low || B.High <= A.Low)
    return level(A.High < B.Low);
  if (B.isConstant())
    return isUnder(A, B.Low);
  if (A.isConstant())
    return negate(isUnder(B, A.Low + 1));
  if (areTallies(A, B))
    return isUnder(tallyDifference(A, B), 0);
  auto [Left, Right] = aligned(A, B);
  return lessWord(Left, Right);
}

} // namespace unrealc
