//===- Grammar.h - What both readers know of Bosy.g4 ------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_BOSY_GRAMMAR_H
#define UNREALC_LIB_FRONTEND_BOSY_GRAMMAR_H

#include "Syntax.h"

#include <BosyLexer.h>
#include <BosyParser.h>

namespace unrealc::bosy {

using P = grammar::BosyParser;

GrammarTraits traits();

/// A lexer and a parser over the text of a SyntaxReader.
struct Parsing {
  explicit Parsing(SyntaxReader &Reader) : Lexer(&Reader.characters()) {}

  grammar::BosyLexer Lexer;
  antlr4::CommonTokenStream Tokens{&Lexer};
  P Parser{&Tokens};
};

} // namespace unrealc::bosy

#endif // UNREALC_LIB_FRONTEND_BOSY_GRAMMAR_H
