//===- FormulaParser.h - Formulas of printed IR -----------------*- C++ -*-===//

#ifndef UNREALC_LIB_IR_TEXT_FORMULAPARSER_H
#define UNREALC_LIB_IR_TEXT_FORMULAPARSER_H

#include "Lexer.h"

#include "unrealc/IR/Formula.h"

#include "llvm/ADT/StringMap.h"

namespace unrealc {

/// Reads formulas by operator precedence, with stacks of its own. It builds
/// exactly what is written, and after an error some formula that means nothing.
class FormulaParser {
public:
  /// \p ParseVariable reads a variable and returns its number.
  FormulaParser(Lexer &Lex, Context &Ctx,
                std::function<unsigned()> ParseVariable)
      : Lex(Lex), Ctx(Ctx), ParseVariable(std::move(ParseVariable)) {}

  Formula parse();
  /// Reads `%name = formula`.
  void parseLet();

private:
  /// An operator that waits for its last operand.
  struct Pending {
    Op Kind;
    unsigned Arity;
    unsigned Offset = 0;
  };

  void parsePrefixes();
  unsigned parseOffset(const Token &Operator, Op Kind);
  Formula parseAtom();
  void closeBrackets();
  bool parseInfix();
  void checkNesting();
  /// Applies the operators inside the last open bracket that bind more tightly
  /// than \p Precedence.
  void reduceAbove(unsigned Precedence);
  void checkLimits(SourceRange Range, Formula Root);

  Lexer &Lex;
  Context &Ctx;
  std::function<unsigned()> ParseVariable;
  llvm::StringMap<Formula> Lets;
  SmallVector<Formula> Operands;
  SmallVector<Pending> Operators;
  /// For each open bracket: how many operators wait outside it.
  SmallVector<size_t> Brackets;
  /// By node: the greatest sum of nested offsets.
  std::vector<uint64_t> Offsets;
};

} // namespace unrealc

#endif // UNREALC_LIB_IR_TEXT_FORMULAPARSER_H
