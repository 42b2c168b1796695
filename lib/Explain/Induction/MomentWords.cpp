//===- MomentWords.cpp - Runs and claims in terms of k --------------------===//

#include "MomentWords.h"

#include "Words/Phrases.h"
#include "Words/Values.h"
#include "unrealc/IR/Walk.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/StringExtras.h"

namespace unrealc::argument {

/// "role VERB leader", if \p Condition speaks of one word.
static std::optional<std::string> onOneWord(const Architecture &Arch,
                                            Formula Condition, StringRef Verb) {
  std::vector<SignalId> Bits = variablesOf(Condition);
  if (Bits.empty() || llvm::any_of(Bits, [&](SignalId Bit) {
        return Arch.wordOf(Bit) != Arch.wordOf(Bits[0]);
      }))
    return std::nullopt;
  const ValueType &Type = Arch.typeOf(Bits[0]);
  Context Ctx;
  std::vector<unsigned> Codes;
  for (unsigned Code = 0; Code < Type.Count; ++Code)
    if (Substitution(Ctx,
                     [&](SignalId Bit) {
                       return Ctx.constant((Code >> Arch.Signals[Bit].Bit) & 1);
                     })(Condition)
            .is(Op::True))
      Codes.push_back(Code);
  if (Codes.empty() || Codes.size() == Type.Count)
    return std::nullopt;
  return (Arch.nameOf(Bits[0]) + " " + Verb + " " + valuesText(Type, Codes))
      .str();
}

static std::string conditionInWords(const Architecture &Arch,
                                    Formula Condition) {
  if (Condition.isConstant())
    return spelling(Condition.op()).str();
  if (auto Plain = onOneWord(Arch, Condition, "is"))
    return *Plain;
  if (Condition.is(Op::Var))
    return Arch.Signals[Condition.var()].Name;
  std::vector<std::string> Parts;
  for (Formula Operand : Condition.operands())
    Parts.push_back(onOneWord(Arch, Operand, "is")
                        .value_or("(" + conditionInWords(Arch, Operand) + ")"));
  if (Condition.is(Op::Not))
    return "not " + Parts[0];
  return llvm::join(Parts, Condition.is(Op::And)   ? " and "
                           : Condition.is(Op::Or)  ? " or "
                           : Condition.is(Op::Iff) ? " exactly if "
                                                   : " only if ");
}

std::string invariantInWords(const Architecture &Arch, Formula Invariant) {
  constexpr size_t MostNodes = 30;
  if (!Invariant.is(Op::Always) || Invariant[0].isTemporal() ||
      postOrder(Invariant).size() > MostNodes)
    return "a condition holds that is too long to quote";
  Formula Kept = Invariant[0];
  if (auto Plain = onOneWord(Arch, Kept, "stays"))
    return *Plain;
  return Kept.is(Op::Not)
             ? "there is no step at which " + conditionInWords(Arch, Kept[0])
             : "at every step " + conditionInWords(Arch, Kept);
}

/// For the states from \p Begin to before \p End.
static std::string stretchInWords(unsigned Begin, unsigned End, unsigned States,
                                  bool HasMoment) {
  auto Step = [&](unsigned State) {
    if (!HasMoment)
      return "step " + std::to_string(State);
    return State == 1 ? "step k" : "step k+" + std::to_string(State - 1);
  };
  if (Begin == 0)
    return End == States ? "" : " before " + Step(End);
  return " from " + Step(Begin) +
         (End == States ? " on" : " to " + Step(End - 1));
}

/// "high from step k on". The first value goes without saying, unless it is
/// all.
static std::string courseInWords(const Architecture &Arch, const Run &R,
                                 SignalId Word, unsigned States, bool HasMoment,
                                 bool IsFault) {
  auto Value = [&](unsigned State) -> std::string {
    if (!R.choice(Word, State).isConstant())
      return "a copy of " + Arch.nameOf(R.choice(Word, State).Signal).str();
    if (IsFault)
      return R.choice(Word, State).isHigh() ? "faulty" : "never faulty";
    return chosenText(Arch, R, Word, State);
  };
  std::vector<std::string> Stretches;
  for (unsigned Begin = 0, End = 0; Begin < States; Begin = End) {
    while (End < States && Value(End) == Value(Begin))
      ++End;
    if (!R.choice(Word, Begin).isConstant() || R.code(Arch, Word, Begin) != 0 ||
        End - Begin == States)
      Stretches.push_back(Value(Begin) +
                          stretchInWords(Begin, End, States, HasMoment));
    if (End - Begin == States && !IsFault && !Arch.Signals[Word].Fixed)
      Stretches.back().insert(0, "always ");
  }
  return joined(Stretches);
}

std::string departures(const Architecture &Arch, const Run &R, const Run &Model,
                       unsigned States, bool HasMoment) {
  auto Alike = [&](const Run &A, SignalId OfA, const Run &B, SignalId OfB) {
    return llvm::all_of(llvm::seq(0U, States), [&](unsigned State) {
      return A.choice(OfA, State) == B.choice(OfB, State);
    });
  };
  std::set<SignalId> Words;
  for (const Run *Either : {&R, &Model})
    for (const auto &Entry : Either->Choices)
      if (!Alike(R, Entry.first, Model, Entry.first) &&
          !Arch.staysLow(Arch.Scenarios[R.Scenario], Entry.first))
        Words.insert(Arch.wordOf(Entry.first));
  std::map<SignalId, StringRef> Targets;
  for (const Fault &F : Arch.Scenarios[R.Scenario].Faults) {
    Targets[F.Signal] = Arch.targetOf(F);
    // The pick of a target that fails goes without saying.
    if (Words.count(F.Signal) && R.raises(F.Signal))
      Words.erase(F.Pick);
    // So does that nobody hears it.
    for (SignalId Bit : F.Unheard)
      if (Words.count(F.Signal) && Alike(R, Bit, R, F.Signal))
        Words.erase(Bit);
  }
  OrderedMap<std::string, std::vector<std::string>> Groups;
  for (SignalId Word : Words) {
    bool IsFault = Targets.count(Word) != 0;
    Groups[courseInWords(Arch, R, Word, States, HasMoment, IsFault)].push_back(
        (IsFault ? Targets[Word] : Arch.nameOf(Word)).str());
  }
  std::vector<std::string> Clauses;
  for (const auto &[Course, Names] : Groups)
    Clauses.push_back(namesOf(Names) + (Names.size() == 1 ? " is " : " are ") +
                      Course);
  return llvm::join(Clauses, ", and ");
}

} // namespace unrealc::argument
