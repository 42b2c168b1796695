//===- FormulaText.cpp - A short formula, for people ----------------------===//

#include "unrealc/IR/FormulaText.h"

#include "Printer.h"
#include "unrealc/IR/Walk.h"
#include "unrealc/Support/Text.h"

namespace unrealc {

std::optional<std::string> formulaText(const Architecture &Arch, Formula F,
                                       size_t Most) {
  // Written out, a DAG may be exponentially long.
  size_t Nodes = BottomUp<size_t>()(F, [&](Formula, ArrayRef<size_t> Operands) {
    uint64_t Sum = 1;
    for (size_t Count : Operands)
      Sum += Count;
    return static_cast<size_t>(std::min<uint64_t>(Sum, Most + 1));
  });
  if (Nodes > Most)
    return std::nullopt;
  std::string Text;
  llvm::raw_string_ostream OS(Text);
  Printer Out(OS, "", namesIn(Arch.Signals));
  Text.clear(); // Of the line that names an IR.
  Out.formula(F);
  return Text.size() > Most ? std::nullopt : std::optional(Text);
}

} // namespace unrealc
