//===- DescribeStrategy.cpp - The environment's gates in words ------------===//

#include "DescribeStrategy.h"

#include "unrealc/IR/FormulaText.h"
#include "unrealc/IR/Walk.h"
#include "unrealc/Support/Text.h"

#include "llvm/ADT/StringExtras.h"

namespace unrealc {

constexpr size_t MostGatesSpelled = 10, LongestGate = 70;

/// \p Play with each unused code replaced by the value that it stands for.
static Counterplay inUsedCodes(const Architecture &Arch,
                               const Counterplay &Play) {
  Counterplay Used = Play;
  for (const auto &[Id, Gate] : Play.Choices) {
    SmallVector<Formula> Bits;
    for (SignalId Bit : Arch.bitsOf(Id))
      Bits.push_back(Play.Choices.count(Bit) ? Play.Choices.at(Bit)
                                             : Play.Ctx->constant(false));
    for (auto [Bit, Value] :
         llvm::zip(Arch.bitsOf(Id), usedCode(*Play.Ctx, Arch.typeOf(Id), Bits)))
      Used.Choices[Bit] = Value;
  }
  return Used;
}

/// The bit \p Id, as far as a choice decides it.
static std::string asChosen(const Architecture &Arch, SignalId Id) {
  const Signal &S = Arch.Signals[Id];
  return S.Name + (S.Fixed                      ? " (fixed at step 0)"
                   : S.Kind == SignalKind::Link ? " (where it can lie)"
                                                : "");
}

/// Empty if that would not be short.
static std::vector<std::string> spellGates(const Architecture &Arch,
                                           const Counterplay &Play) {
  Architecture Named;
  Named.Signals = Arch.Signals;
  std::string Stem = "m";
  while (llvm::any_of(Arch.Signals, [&](const Signal &S) {
    StringRef Rest = S.Name;
    return Rest.consume_front(Stem) && llvm::all_of(Rest, llvm::isDigit);
  }))
    Stem += 'm';
  std::vector<std::pair<std::string, Formula>> Gates;
  for (const auto &[Id, Gate] : Play.Choices)
    if (!Gate.isConstant())
      Gates.emplace_back(asChosen(Arch, Id) + " is high just if ", Gate);
  for (const auto &Each : llvm::enumerate(Play.Updates)) {
    std::string Name = Stem + std::to_string(Each.index() + 1);
    Named.addSignal(Name, SignalKind::Input);
    Gates.emplace_back("Its memory " + Name + " starts low, and next is ",
                       Each.value());
  }
  std::vector<std::string> Sentences;
  for (const auto &[Head, Gate] : Gates) {
    std::optional<std::string> Text = formulaText(Named, Gate, LongestGate);
    if (!Text || Gates.size() > MostGatesSpelled)
      return {};
    Sentences.push_back(Head + *Text + ".");
  }
  return Sentences;
}

std::vector<std::string> describeStrategy(const Architecture &Arch,
                                          const Counterplay &Raw) {
  Counterplay Play = inUsedCodes(Arch, Raw);
  std::vector<std::string> Sentences = spellGates(Arch, Play), High, Varied,
                           Watched;
  for (const auto &[Id, Gate] : Play.Choices)
    if (!Gate.is(Op::False))
      (Gate.is(Op::True) ? High : Varied).push_back(asChosen(Arch, Id));
  for (unsigned Var : variablesOf(Play.roots()))
    if (Var < Arch.Signals.size())
      Watched.push_back(Arch.Signals[Var].Name);
  if (Sentences.empty() && !Varied.empty())
    Sentences = {
        "It chooses " + listed(Varied) + ", with " +
            counted(Play.Updates.size(), "bit") + " of memory, and " +
            (Watched.empty() ? "ignores the outputs."
                             : "watches " + listed(Watched) + "."),
        "Its gates are too many for words; -certificate=FILE writes them."};
  if (!High.empty())
    Sentences.push_back("It keeps " + listed(High) + " high.");
  Sentences.emplace_back(Sentences.empty() ? "All of its choices are low."
                                           : "Its other choices are low.");
  return Sentences;
}

} // namespace unrealc
