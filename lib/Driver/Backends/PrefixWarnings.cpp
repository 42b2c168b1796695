//===- PrefixWarnings.cpp - What prefixes miss ----------------------------===//

#include "unrealc/Driver/Backends.h"
#include "unrealc/Model/NormalForm.h"

using namespace unrealc;

/// The least depth that could settle \p F as true, given that of its operands.
static uint64_t depthToSettle(Formula F, ArrayRef<uint64_t> Operands) {
  constexpr uint64_t Never = UINT32_MAX;
  if (F.is(Op::False) || F.is(Op::Always))
    return Never;
  if (!F.isTemporal())
    return F.is(Op::True) ? 0 : 1;
  if (F.is(Op::Next))
    return Operands[0] + F.offset();
  if (F.is(Op::Or))
    return *std::min_element(Operands.begin(), Operands.end());
  if (F.is(Op::Until))
    return Operands[1];
  return *std::max_element(Operands.begin(), Operands.end());
}

namespace {
class PrefixChecker {
public:
  PrefixChecker(Context &Ctx, unsigned Depth, Diagnostics &Diags)
      : Normal(Ctx), Depth(Depth), Diags(Diags) {}

  void check(const Scenario &S) {
    for (const Requirement &Assumption : S.Assumptions)
      checkAssumption(S, Assumption);
    for (const Requirement &Guarantee : S.Guarantees)
      if (Checked.insert({Guarantee.Condition, Guarantee.Range.Begin}).second)
        checkGuarantee(Guarantee);
  }

private:
  void checkAssumption(const Scenario &S, const Requirement &Assumption);
  void checkGuarantee(const Requirement &Guarantee);
  void warnOfInfinity(SourceRange Range, const Twine &Message);

  NegationNormalForm Normal;
  unsigned Depth;
  Diagnostics &Diags;
  BottomUp<uint64_t> Depths;
  /// Scenarios share guarantees.
  llvm::DenseSet<std::pair<Formula, uint32_t>> Checked;
};
} // namespace

void PrefixChecker::warnOfInfinity(SourceRange Range, const Twine &Message) {
  Diags.warning(Range, Message);
  Diags.note({}, "only infinite runs can refute it; the QPTL query "
                 "(-emit=qptl-ir) keeps them");
}

void PrefixChecker::checkAssumption(const Scenario &S,
                                    const Requirement &Assumption) {
  Formula Met = Normal.of(Assumption.Condition);
  // No run at all meets it, so nothing is missed.
  if (Met.is(Op::False))
    return;
  if (!prefixCanSettle(Met))
    return warnOfInfinity(Assumption.Range,
                          "no finite prefix settles this assumption, so this "
                          "back end ignores scenario '" +
                              S.Name + "'");
  uint64_t Needed = Depths(Met, depthToSettle);
  if (Needed <= Depth)
    return;
  Diags.warning(Assumption.Range,
                "a depth of " + Twine(Depth) +
                    " does not settle this assumption, so the query ignores "
                    "scenario '" +
                    S.Name + "'");
  Diags.note({}, "it takes -depth=" + Twine(Needed) + " or more");
}

void PrefixChecker::checkGuarantee(const Requirement &Guarantee) {
  auto IsIgnored = [&](Formula F) {
    Formula Broken = Normal.ofNegation(F);
    return !Broken.is(Op::False) && !prefixCanSettle(Broken);
  };
  if (IsIgnored(Guarantee.Condition))
    warnOfInfinity(Guarantee.Range, "no finite prefix breaks this guarantee, "
                                    "so this back end ignores it");
  else if (llvm::any_of(flatten(Op::And, Guarantee.Condition), IsIgnored))
    warnOfInfinity(Guarantee.Range,
                   "no finite prefix breaks a part of this guarantee, so this "
                   "back end ignores that part");
}

void unrealc::warnOfUnsettled(const Architecture &Arch, unsigned Depth,
                              Diagnostics &Diags) {
  PrefixChecker Checker(*Arch.Ctx, Depth, Diags);
  for (const Scenario &S : Arch.Scenarios)
    Checker.check(S);
}

bool unrealc::prefixCanRefute(const Architecture &Arch) {
  NegationNormalForm Normal(*Arch.Ctx);
  return llvm::any_of(Arch.Scenarios, [&](const Scenario &S) {
    return prefixCanSettle(Normal.ofNegation(S.formula(*Arch.Ctx)));
  });
}
