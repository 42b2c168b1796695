//===- Lexer.cpp - Tokens that depend on context --------------------------===//

#include "Tlsf/Lexer.h"

#include <TlsfParser.h>

namespace unrealc::tlsf {

using antlr4::Token;
using P = grammar::TlsfParser;

bool Lexer::skipComment() {
  auto *Scanner = getInterpreter<antlr4::atn::LexerATNSimulator>();
  for (size_t Depth = 1; Depth != 0; Scanner->consume(_input)) {
    size_t First = _input->LA(1), Second = _input->LA(2);
    if (First == Token::EOF)
      return false;
    bool Opens = First == '/' && Second == '*';
    if (Opens || (First == '*' && Second == '/')) {
      Depth = Opens ? Depth + 1 : Depth - 1;
      Scanner->consume(_input);
    }
  }
  return true;
}

size_t Lexer::typeInContext(const Token &Next) const {
  size_t Type = Next.getType();
  size_t Innermost = OpenBrackets.empty() ? 0 : OpenBrackets.back();
  if (Type == BAR && Innermost == BAR)
    return P::CLOSING_BAR;
  bool BeginsGuard =
      AmongCases && Innermost == LBRACE && Next.getLine() != LastLine;
  if (Type == LPAREN && LastType == NAME && !BeginsGuard)
    return P::CALL_PAREN;
  return Type;
}

void Lexer::remember(const Token &Next) {
  LastType = Next.getType();
  LastLine = Next.getLine();
  switch (LastType) {
  case LPAREN:
  case P::CALL_PAREN:
  case LBRACKET:
  case LBRACE:
  case BAR:
    OpenBrackets.push_back(LastType);
    break;
  case RPAREN:
  case RBRACKET:
  case RBRACE:
  case P::CLOSING_BAR:
    if (!OpenBrackets.empty())
      OpenBrackets.pop_back();
    AmongCases &= OpenBrackets.size() > 1;
    break;
  case COLON:
    AmongCases |= !OpenBrackets.empty() && OpenBrackets.back() == LBRACE;
    break;
  case SEMI:
    AmongCases = false;
    break;
  }
}

std::unique_ptr<Token> Lexer::nextToken() {
  std::unique_ptr<Token> Next = TlsfLexer::nextToken();
  while (Next->getType() == OPEN_COMMENT && skipComment())
    Next = TlsfLexer::nextToken();
  static_cast<antlr4::CommonToken &>(*Next).setType(typeInContext(*Next));
  remember(*Next);
  return Next;
}

} // namespace unrealc::tlsf
