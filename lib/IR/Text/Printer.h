//===- Printer.h - The statements that all IRs print ------------*- C++ -*-===//

#ifndef UNREALC_LIB_IR_TEXT_PRINTER_H
#define UNREALC_LIB_IR_TEXT_PRINTER_H

#include "Names.h"

namespace unrealc {

/// Prints variables and formulas. A subformula that is shared or deep is named
/// by a `let`, so the text is linear in the size of the DAG.
class Printer {
public:
  /// Prints the first line. \p Names spells each variable.
  Printer(raw_ostream &OS, StringRef IRName, std::vector<std::string> Names,
          unsigned Version = 1);

  /// Prints the `let` statements for \p Roots, which are all the formulas that
  /// will be printed. Null ones are skipped.
  void lets(std::vector<Formula> Roots);
  void formula(Formula Root);
  StringRef variable(unsigned Var) const;

  // Each prints a statement that starts with \p Lead, if it has anything to
  // say.
  void statement(const Twine &Lead, Formula F);
  void list(const Twine &Lead, ArrayRef<unsigned> Vars);

  void variables(ArrayRef<unsigned> Vars);
  void definition(unsigned Var, Formula F);
  void prefix(const Prefix &Blocks);
  void group(const Group &G);

private:
  bool needsBrackets(Formula Operand) const;
  bool printAtom(Formula F);

  raw_ostream &OS;
  std::vector<std::string> Names;
  DenseMap<Formula, unsigned> Lets;
};

/// Adds the formulas that Printer::group prints.
void appendFormulas(ArrayRef<Group> Groups, std::vector<Formula> &Roots);

} // namespace unrealc

#endif // UNREALC_LIB_IR_TEXT_PRINTER_H
