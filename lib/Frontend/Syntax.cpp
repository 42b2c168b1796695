//===- Syntax.cpp - Running a generated parser ----------------------------===//

#include "Syntax.h"

#include "unrealc/Support/Limits.h"
#include "unrealc/Support/Text.h"

#include "llvm/ADT/StringExtras.h"

#include <antlr4-runtime.h>

using antlr4::Token;
using llvm::is_contained;

namespace unrealc {

namespace {
/// Unwinds the generated parser, which has no other way out.
struct Abandoned {};
} // namespace

/// Gives up at the first token that does not fit. ANTLR's own repairs guess,
/// and a wrong guess buries the real error under false ones.
class SyntaxReader::Strategy : public antlr4::DefaultErrorStrategy {
public:
  Strategy(SyntaxReader &Reader, function_ref<bool()> Explain)
      : Reader(Reader), Explain(Explain) {}

  void sync(antlr4::Parser *) override {}
  void reportError(antlr4::Parser *Parser,
                   const antlr4::RecognitionException &) override {
    fail(*Parser);
  }
  Token *recoverInline(antlr4::Parser *Parser) override { fail(*Parser); }

private:
  [[noreturn]] void fail(antlr4::Parser &Parser) {
    if (!Explain || !Explain())
      Reader.reportSyntaxError(Parser);
    throw Abandoned();
  }

  SyntaxReader &Reader;
  function_ref<bool()> Explain;
};

SyntaxReader::SyntaxReader(Diagnostics &Diags, GrammarTraits Traits,
                           uint32_t Base)
    : Diags(Diags), Traits(std::move(Traits)),
      Characters(Diags.locate({Base, Base}).first->text().str()) {
  StringRef Text = Diags.locate({Base, Base}).first->text();
  // ANTLR drops a leading byte-order mark.
  uint32_t First = Text.startswith("\xEF\xBB\xBF") ? 3 : 0;
  for (uint32_t Offset = First; Offset != Text.size(); ++Offset)
    if ((Text[Offset] & 0xC0) != 0x80)
      Offsets.push_back(Base + Offset);
  Offsets.push_back(Base + Text.size());
}

SyntaxReader::SyntaxReader(Diagnostics &Diags, GrammarTraits Traits,
                           const std::string &Text,
                           std::vector<uint32_t> Offsets)
    : Diags(Diags), Traits(std::move(Traits)), Characters(Text),
      Offsets(std::move(Offsets)), End("the end of the string") {}

SourceRange SyntaxReader::range(const Token *Token) const {
  if (Token->getType() == Token::EOF)
    return {Offsets.back(), Offsets.back()};
  return {Offsets[Token->getStartIndex()], Offsets[Token->getStopIndex() + 1]};
}

SourceRange SyntaxReader::range(const antlr4::ParserRuleContext *Rule) const {
  return {range(Rule->start).Begin, range(Rule->stop).End};
}

int64_t SyntaxReader::number(const Token *Digits) const {
  int64_t Value = 0;
  if (text(Digits).getAsInteger(10, Value))
    Diags.error(range(Digits), "this number does not fit in 64 bits");
  return Value;
}

static std::string hintFor(const GrammarTraits &Traits, StringRef Stray) {
  for (auto [Written, Meant] : Traits.Slips)
    if (Written == Stray)
      return ("; did you mean '" + Meant + "'?").str();
  return "";
}

void SyntaxReader::checkToken(const Token *Next) {
  size_t Type = Next->getType();
  SourceRange Range = range(Next);
  if (Type == Traits.Stray)
    Diags.error(Range, "unexpected character '" + text(Next) + "'" +
                           hintFor(Traits, text(Next)));
  else if (Type == Traits.OpenComment)
    Diags.error({Range.Begin, Range.Begin + 2}, "this comment is never closed");
  else if (Type == Traits.Name &&
           text(Next).trim('`').size() > limits::NameLength)
    Diags.giveUp(Range, "this name is longer than " +
                            Twine(limits::NameLength) + " characters");
}

bool SyntaxReader::checkTokens(antlr4::TokenStream &Tokens) {
  unsigned Brackets = 0, Prefixes = 0;
  for (; Tokens.LA(1) != Token::EOF && !Diags.isSaturated(); Tokens.consume()) {
    const Token *Next = Tokens.LT(1);
    checkToken(Next);
    size_t Type = Next->getType();
    Brackets += is_contained(Traits.Openers, Type);
    Brackets -= Brackets != 0 && is_contained(Traits.Closers, Type);
    Prefixes = is_contained(Traits.Prefixes, Type) ? Prefixes + 1 : 0;
    if (std::max(Brackets, Prefixes) > limits::Nesting) {
      Diags.giveUp(range(Next),
                   Twine(Prefixes != 0 ? "operators" : "brackets") +
                       " are nested more than " + Twine(limits::Nesting) +
                       " deep");
      break;
    }
  }
  Tokens.seek(0);
  return !Diags.hasErrors();
}

bool SyntaxReader::reportMisspeltKeyword(antlr4::TokenStream &Tokens) {
  const Token *Word = Tokens.LT(-1), *Before = Tokens.LT(-2);
  if (!Word || Word->getType() != Traits.Name || Tokens.LA(1) == Token::EOF ||
      (Before && !is_contained(Traits.Terminators, Before->getType()) &&
       !is_contained(Traits.Closers, Before->getType())))
    return false;
  std::string Hint = didYouMean(text(Word), Traits.Keywords);
  if (!Hint.empty())
    Diags.error(range(Word), "unknown keyword '" + text(Word) + "'" + Hint);
  return !Hint.empty();
}

void SyntaxReader::noteOpenBracket(antlr4::TokenStream &Tokens) {
  unsigned Closed = 0;
  for (size_t Index = Tokens.index(); Index-- != 0;) {
    const Token *Earlier = Tokens.get(Index);
    if (is_contained(Traits.Closers, Earlier->getType()))
      ++Closed;
    else if (is_contained(Traits.Openers, Earlier->getType()) && Closed-- == 0)
      return Diags.note(range(Earlier),
                        "to match this '" + text(Earlier) + "'");
  }
}

void SyntaxReader::reportSyntaxError(antlr4::Parser &Parser) {
  antlr4::TokenStream &Tokens = *Parser.getTokenStream();
  if (reportMisspeltKeyword(Tokens))
    return;
  antlr4::misc::IntervalSet Expected = Parser.getExpectedTokens();
  size_t Only = Expected.size() == 1 ? Expected.getMinElement() : 0;
  std::string Wanted = Traits.Expectation(*Parser.getContext(), Only);
  if (Wanted.empty())
    Wanted = Only == Traits.Name ? "a name"
                                 : Parser.getVocabulary().getDisplayName(Only);

  const Token *Found = Tokens.LT(1), *Last = Tokens.LT(-1);
  bool AtEnd = Found->getType() == Token::EOF;
  SourceRange Range = range(Found);
  // What is missing at the end of a line is shown there, not on the next one.
  if (Last && (AtEnd || (Last->getLine() != Found->getLine() &&
                         is_contained(Traits.Terminators, Only))))
    Range = {range(Last).End, range(Last).End};
  std::string Seen =
      AtEnd ? End.str() : "'" + text(Found).take_front(40).str() + "'";
  if (!AtEnd && Found->getType() != Traits.Name &&
      !is_contained(Traits.Unreserved, Found->getType()) &&
      llvm::isAlpha(text(Found)[0]))
    Seen = "the reserved word " + Seen;
  if (Found->getType() == Traits.Name)
    Seen += didYouMean(text(Found), Traits.Keywords);
  Diags.error(Range, "expected " + Wanted + ", found " + Seen);
  if (is_contained(Traits.Closers, Only))
    noteOpenBracket(Tokens);
}

bool SyntaxReader::skipStatement(antlr4::TokenStream &Tokens) {
  for (bool Ended = false; !Ended && Tokens.LA(1) != Token::EOF;
       Tokens.consume())
    Ended = is_contained(Traits.Terminators, Tokens.LA(1));
  return Tokens.LA(1) != Token::EOF;
}

bool SyntaxReader::parse(antlr4::Parser &Parser, function_ref<void()> StartRule,
                         function_ref<bool()> Explain) {
  antlr4::TokenStream &Tokens = *Parser.getTokenStream();
  if (!checkTokens(Tokens))
    return false;
  Parser.removeErrorListeners();
  Parser.setErrorHandler(std::make_shared<Strategy>(*this, Explain));
  Parser.getInterpreter<antlr4::atn::ParserATNSimulator>()->setPredictionMode(
      antlr4::atn::PredictionMode::SLL);
  do {
    try {
      StartRule();
      break;
    } catch (const Abandoned &) {
    }
  } while (!Diags.isSaturated() && skipStatement(Tokens));
  return !Diags.hasErrors();
}

} // namespace unrealc
