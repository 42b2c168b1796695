//===- Lexer.h - Tokens that depend on context ------------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_TLSF_LEXER_H
#define UNREALC_LIB_FRONTEND_TLSF_LEXER_H

#include "unrealc/Support/LLVM.h"

#include <TlsfLexer.h>

namespace unrealc::tlsf {

/// The generated lexer, plus what a regular language cannot say. It skips
/// nested comments, so only an unclosed one leaves a token, and it makes the
/// tokens CLOSING_BAR and CALL_PAREN.
class Lexer : public grammar::TlsfLexer {
public:
  using TlsfLexer::TlsfLexer;

  std::unique_ptr<antlr4::Token> nextToken() override;

private:
  /// Returns whether the comment that has just been opened ends.
  bool skipComment();
  size_t typeInContext(const antlr4::Token &Next) const;
  void remember(const antlr4::Token &Next);

  std::vector<size_t> OpenBrackets;
  size_t LastType = 0;
  size_t LastLine = 0;
  /// Whether a guard may come next, with nothing to separate it.
  bool AmongCases = false;
};

} // namespace unrealc::tlsf

#endif // UNREALC_LIB_FRONTEND_TLSF_LEXER_H
