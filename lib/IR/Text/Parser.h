//===- Parser.h - The statements that all IRs parse -------------*- C++ -*-===//

#ifndef UNREALC_LIB_IR_TEXT_PARSER_H
#define UNREALC_LIB_IR_TEXT_PARSER_H

#include "../Verify/Checks.h"
#include "FormulaParser.h"

#include "unrealc/IR/Module.h"

namespace unrealc {

/// The base of the parser of each IR. It holds the variables, the `let` names,
/// and where each part was written, so that the verifier's errors have a place.
class Parser {
public:
  virtual ~Parser() = default;

  /// Reads what follows the first line, and verifies it.
  std::optional<Module> run();

protected:
  /// How much of `signal@run#step` a variable may have.
  enum class Naming { Signal, SignalRun, SignalRunStep };

  Parser(Lexer &Lex, Naming Scheme);

  /// Reads one statement, or returns false if none starts here.
  virtual bool statement() = 0;
  /// Adds a variable to the IR.
  virtual void addVariable(QbfVariable Name, SourceRange Range) = 0;
  virtual Module finish() = 0;

  /// If \p Keyword is next, reads it and then \p Rest.
  bool item(StringRef Keyword, function_ref<void()> Rest);
  /// Likewise, and then a semicolon.
  bool clause(StringRef Keyword, function_ref<void()> Rest);
  /// Reads braces around what \p Clause accepts. \p Keywords lists that.
  void block(StringRef Keywords, function_ref<bool()> Clause);
  void commaSeparated(function_ref<void()> Item);

  void declareVariable();
  unsigned variable();
  void variables(std::vector<unsigned> &Into);
  Formula formula() { return Formulas.parse(); }
  /// Reads a formula into \p Slot, which a file may fill only once.
  void formulaOnce(Formula &Slot, StringRef What);
  /// Reads `define VARIABLE = FORMULA;` into the formula that \p SlotOf gives.
  bool definition(function_ref<Formula &(unsigned)> SlotOf,
                  StringRef Keyword = "define");
  /// Reads `exists` or `forall`, which also declare what is new.
  bool quantifierBlock(Prefix &Blocks);
  void group(std::vector<Group> &Groups);
  /// Notes where the next part of this kind is written.
  void record(Part Kind, SourceRange Range) { Places[Kind].push_back(Range); }

  Lexer &Lex;
  const std::shared_ptr<Context> Ctx = std::make_shared<Context>();

private:
  enum class Expect { Known, New, Either };
  void violation(Group &G);
  QbfVariable variableName();
  unsigned resolveVariable(Expect Wanted);

  Naming Scheme;
  FormulaParser Formulas;
  llvm::StringMap<unsigned> Numbers;
  std::map<Part, std::vector<SourceRange>> Places;
};

std::optional<Module> parseArchitecture(Lexer &Lex);
std::optional<Module> parseQptl(Lexer &Lex);
std::optional<Module> parseQbf(Lexer &Lex);
std::optional<Module> parseS1s(Lexer &Lex);
std::optional<Module> parseWs1s(Lexer &Lex);

} // namespace unrealc

#endif // UNREALC_LIB_IR_TEXT_PARSER_H
