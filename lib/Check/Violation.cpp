//===- Violation.cpp - When a prefix settles a violation ------------------===//
// A claim says that a formula holds, or fails, at a step. Claims that a formula
// fails use the dual connectives, which is negation normal form without
// building it. The step Depth stands for all steps from there on. Literals
// there are false, unless the scenario fixes them, but claims that need none,
// like `G true`, are settled.

#include "Violation.h"

namespace unrealc::checker {
namespace {

struct Claim {
  Formula About;
  bool Holds;
  unsigned Step;
};

class Unroller {
public:
  Unroller(unsigned Depth, RunValues Values, ClauseList &Gates, Effort &Work)
      : Depth(Depth), Values(Values), Gates(Gates), Work(Work) {}

  Literal settled(Claim Root);

private:
  using Key = std::pair<unsigned, unsigned>;
  static Key key(Claim C) {
    return {C.About.id(), 2 * C.Step + (C.Holds ? 1 : 0)};
  }
  SmallVector<Claim, 4> partsOf(Claim C) const;
  Literal combine(Claim C, ArrayRef<Literal> Parts);
  Literal combineIff(Claim C, ArrayRef<Literal> Parts);
  Literal combineUnbounded(Claim C, ArrayRef<Literal> Parts);
  Literal conjoin(Claim C, ArrayRef<Literal> Parts) {
    return C.Holds ? Gates.all(Parts) : Gates.any(Parts);
  }
  Literal disjoin(Claim C, ArrayRef<Literal> Parts) {
    return C.Holds ? Gates.any(Parts) : Gates.all(Parts);
  }
  /// Whether the prefix settles one of \p C and its opposite.
  bool isTwoValued(Claim C) const {
    return !C.About.isTemporal() && C.Step < Depth;
  }

  unsigned Depth;
  RunValues Values;
  ClauseList &Gates;
  Effort &Work;
  DenseMap<Key, Literal> Known;
};

} // namespace

static bool isUnbounded(Formula F) {
  return F.is(Op::Eventually) || F.is(Op::Always) || F.is(Op::Until) ||
         F.is(Op::WeakUntil) || F.is(Op::Release);
}

SmallVector<Claim, 4> Unroller::partsOf(Claim C) const {
  auto [F, Holds, Step] = C;
  if (F.is(Op::Not))
    return {{F[0], !Holds, Step}};
  if (F.is(Op::Implies))
    return {{F[0], !Holds, Step}, {F[1], Holds, Step}};
  if (F.is(Op::Next))
    return {{F[0], Holds, Step + std::min(F.offset(), Depth - Step)}};
  if (F.is(Op::Iff)) {
    SmallVector<Claim, 4> Parts{{F[0], true, Step}, {F[1], Holds, Step}};
    if (!isTwoValued(C))
      Parts.append({{F[0], false, Step}, {F[1], !Holds, Step}});
    return Parts;
  }
  SmallVector<Claim, 4> Parts;
  for (Formula Operand : F.operands())
    Parts.push_back({Operand, Holds, Step});
  if (isUnbounded(F) && Step < Depth)
    Parts.push_back({F, Holds, Step + 1});
  return Parts;
}

Literal Unroller::combineIff(Claim C, ArrayRef<Literal> Parts) {
  if (C.About[0] == C.About[1])
    return C.Holds ? High : Low;
  if (isTwoValued(C))
    return Gates.equal(Parts[0], Parts[1]);
  return Gates.any(
      {Gates.all(Parts.take_front(2)), Gates.all(Parts.take_back(2))});
}

Literal Unroller::combineUnbounded(Claim C, ArrayRef<Literal> Parts) {
  Formula F = C.About;
  // All steps past the prefix look alike, so waiting there is waiting for ever.
  bool MayWaitForEver = !F.is(Op::Eventually) && !F.is(Op::Until);
  Literal ForEver = MayWaitForEver == C.Holds ? High : Low;
  Literal Later = C.Step < Depth ? Parts.back() : ForEver;
  if (F.is(Op::Eventually)) // F a = a | X F a
    return disjoin(C, {Parts[0], Later});
  if (F.is(Op::Always)) // G a = a & X G a
    return conjoin(C, {Parts[0], Later});
  if (F.is(Op::Release)) // a R b = b & (a | X (a R b))
    return conjoin(C, {Parts[1], disjoin(C, {Parts[0], Later})});
  // a U b = b | (a & X (a U b)), and so for W
  return disjoin(C, {Parts[1], conjoin(C, {Parts[0], Later})});
}

Literal Unroller::combine(Claim C, ArrayRef<Literal> Parts) {
  switch (C.About.op()) {
  case Op::False:
  case Op::True:
    return C.About.is(Op::True) == C.Holds ? High : Low;
  case Op::Var:
    return Values(C.About.var(), C.Step, C.Holds);
  case Op::Not:
  case Op::Next:
    return Parts[0];
  case Op::And:
    return conjoin(C, Parts);
  case Op::Or:
  case Op::Implies:
    return disjoin(C, Parts);
  case Op::Iff:
    return combineIff(C, Parts);
  case Op::Eventually:
  case Op::Always:
  case Op::Until:
  case Op::WeakUntil:
  case Op::Release:
    return combineUnbounded(C, Parts);
  case Op::Previous:
    break;
  }
  llvm_unreachable("only definitions look back");
}

Literal Unroller::settled(Claim Root) {
  SmallVector<Claim> Stack{Root};
  SmallVector<Literal> Parts;
  while (!Stack.empty()) {
    Claim C = Stack.back();
    size_t Height = Stack.size();
    if (!Known.count(key(C))) {
      Parts.clear();
      for (Claim Part : partsOf(C)) {
        Parts.push_back(Known.lookup(key(Part)));
        if (Parts.back() == 0)
          Stack.push_back(Part);
      }
      if (!Work.spend(1 + Parts.size()))
        return Low;
      if (Stack.size() != Height)
        continue;
      Known.try_emplace(key(C), combine(C, Parts));
    }
    Stack.pop_back();
  }
  return Known.lookup(key(Root));
}

Literal settledViolation(const Scenario &S, unsigned Depth, RunValues Values,
                         ClauseList &Gates, Effort &Work) {
  Unroller Prefix(Depth, Values, Gates, Work);
  SmallVector<Literal> Broken, Needed;
  for (const Requirement &R : S.Guarantees)
    Broken.push_back(Prefix.settled({R.Condition, false, 0}));
  for (const Requirement &R : S.Assumptions)
    Needed.push_back(Prefix.settled({R.Condition, true, 0}));
  Needed.push_back(Gates.any(Broken));
  return Gates.all(Needed);
}

} // namespace unrealc::checker
