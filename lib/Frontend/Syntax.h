//===- Syntax.h - Running a generated parser --------------------*- C++ -*-===//
// What all grammars share: places of tokens, checks that come before parsing,
// and syntax errors in plain words.

#ifndef UNREALC_LIB_FRONTEND_SYNTAX_H
#define UNREALC_LIB_FRONTEND_SYNTAX_H

#include "unrealc/Support/Diagnostics.h"

#include <ANTLRInputStream.h>

namespace antlr4 {
class Parser;
class ParserRuleContext;
class Token;
class TokenStream;
} // namespace antlr4

namespace unrealc {

/// What the shared code must know of a grammar. Numbers are token types.
struct GrammarTraits {
  /// Any character that begins no other token.
  size_t Stray;
  /// A block comment that reaches the end of the file.
  size_t OpenComment;
  size_t Name;
  /// The brackets, which must be the only way for the grammar to recurse.
  std::vector<size_t> Openers, Closers;
  /// The operators that stand before their one operand.
  std::vector<size_t> Prefixes;
  /// After an error, parsing starts again behind one of these.
  std::vector<size_t> Terminators;
  /// The words that may begin a statement, for "did you mean".
  std::vector<std::string> Keywords;
  /// Names what a rule lacks, given the only token that would do, or 0 if there
  /// are several. An empty answer stands for that token's own spelling.
  std::string (*Expectation)(antlr4::ParserRuleContext &Rule, size_t Token);
  /// The keywords that are names in other positions.
  std::vector<size_t> Unreserved = {};
  /// Stray characters, each with what its writer will have meant.
  std::vector<std::pair<StringRef, StringRef>> Slips = {};
};

/// The file of a Diagnostics, as input to a generated lexer and parser.
class SyntaxReader {
public:
  /// Reads the file that starts at the offset \p Base.
  SyntaxReader(Diagnostics &Diags, GrammarTraits Traits, uint32_t Base = 0);
  /// Reads \p Text, a string of the file. \p Offsets has the place of each of
  /// its characters, and of its end.
  SyntaxReader(Diagnostics &Diags, GrammarTraits Traits,
               const std::string &Text, std::vector<uint32_t> Offsets);

  antlr4::ANTLRInputStream &characters() { return Characters; }

  /// Calls \p StartRule, which runs \p Parser, and again after each syntax
  /// error. Returns whether the file is free of them. \p Explain may report an
  /// error in better words, and returns whether it did.
  bool parse(antlr4::Parser &Parser, function_ref<void()> StartRule,
             function_ref<bool()> Explain = {});

  SourceRange range(const antlr4::Token *Token) const;
  SourceRange range(const antlr4::ParserRuleContext *Rule) const;
  StringRef text(const antlr4::Token *Token) const {
    return Diags.text(range(Token));
  }
  /// The value of a token of digits. One that is too large is an error.
  int64_t number(const antlr4::Token *Digits) const;

private:
  class Strategy;

  void checkToken(const antlr4::Token *Next);
  bool checkTokens(antlr4::TokenStream &Tokens);
  void reportSyntaxError(antlr4::Parser &Parser);
  bool reportMisspeltKeyword(antlr4::TokenStream &Tokens);
  void noteOpenBracket(antlr4::TokenStream &Tokens);
  /// Returns whether anything is left to parse.
  bool skipStatement(antlr4::TokenStream &Tokens);

  Diagnostics &Diags;
  GrammarTraits Traits;
  antlr4::ANTLRInputStream Characters;
  /// ANTLR counts characters; this gives the byte at which each starts.
  std::vector<uint32_t> Offsets;
  StringRef End = "the end of the file";
};

} // namespace unrealc

#endif // UNREALC_LIB_FRONTEND_SYNTAX_H
