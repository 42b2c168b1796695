//===- Codes.cpp - Outputs that spell no value ----------------------------===//

#include "Codes.h"
#include "unrealc/Check/Checker.h"
#include "unrealc/Support/Limits.h"

namespace unrealc {

/// Confines \p Word, and gives the rule of a bit that is high where it would
/// have had an unused code.
static Rule confineWord(Architecture &Arch, SignalId Word) {
  Context &Ctx = *Arch.Ctx;
  const ValueType &Type = Arch.typeOf(Word);
  SmallVector<Formula> Bits;
  unsigned Start = 0;
  for (SignalId Id : Arch.bitsOf(Word)) {
    Bits.push_back(Arch.Signals[Id].Given.Value);
    Start |= unsigned(Arch.Signals[Id].Given.StartsHigh) << (Id - Word);
  }
  Rule &Top = Arch.Signals[Word + Bits.size() - 1].Given;
  Top.Value = usedCode(Ctx, Type, Bits).back();
  Top.StartsHigh &= Start < Type.Count;
  return {Ctx.negate(isBelow<Context, Formula>(Ctx, Bits, Type.Count)),
          Top.IsNow, Start >= Type.Count};
}

bool confineToTypes(Architecture &Arch,
                    ArrayRef<std::pair<SignalId, SourceRange>> Words,
                    Diagnostics &Diags, const Deadline &Limit) {
  if (Words.empty())
    return true;
  std::vector<Rule> Alarms;
  for (auto [Word, Range] : Words)
    Alarms.push_back(confineWord(Arch, Word));
  Architecture Probe = Arch;
  Context &Ctx = *Probe.Ctx;
  SmallVector<Formula> Raised;
  for (auto [Word, Alarm] : llvm::zip(Words, Alarms)) {
    SignalId Id = Probe.addSignal(
        "unused(" + Arch.nameOf(Word.first).str() + ")", SignalKind::Output);
    Probe.Signals[Id].Given = Alarm;
    Probe.Signals[Id].Writer = Arch.Signals[Word.first].Writer;
    Probe.Processes[Probe.Signals[Id].Writer].Writes.push_back(Id);
    Raised.push_back(Ctx.var(Id));
  }
  for (Scenario &S : Probe.Scenarios) {
    S.Assumptions.clear();
    S.Guarantees = {{Ctx.always(Ctx.negate(Ctx.any(Raised))), {}}};
  }

  ProtocolResult Result =
      checkProtocol(Probe, Effort(Limit, limits::CodeCheckTicks));
  if (Result.Outcome == Validity::Valid)
    return true;
  for (size_t Step = 0; Result.Broken && Step < Result.Broken->Steps.size();
       ++Step) {
    for (auto [Word, Alarm] : llvm::zip(Words, Raised)) {
      if (!Result.Broken->Steps[Step].test(Alarm.var()))
        continue;
      Diags.error(Word.second, "'" + Arch.nameOf(Word.first) +
                                   "' can have a code outside its type " +
                                   Arch.typeOf(Word.first).spelling() +
                                   ", at step " + Twine(Step));
      return false;
    }
  }
  Diags.giveUp(
      Words[0].second,
      "cannot tell whether each output keeps to the codes of its type: " +
          Result.Reason);
  return false;
}

} // namespace unrealc
