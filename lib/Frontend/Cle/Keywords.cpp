//===- Keywords.cpp - Words that are keywords by position -----------------===//

#include "Cle/Keywords.h"

#include "Cle/Grammar.h"
#include "llvm/ADT/StringSwitch.h"

namespace unrealc::cle {

namespace {

class KeywordTagger {
public:
  KeywordTagger(std::vector<antlr4::Token *> Tokens, const SyntaxReader &Reader)
      : Tokens(std::move(Tokens)), Reader(Reader) {}

  void run(const Module &Earlier) {
    for (const MacroDecl &Macro : Earlier.Macros)
      noteMacro(Macro.Name.Text);
    for (size_t At = 0; At != Tokens.size(); ++At)
      if (type(At) == P::DEFINE && type(At + 1) == P::NAME)
        noteMacro(Reader.text(Tokens[At + 1]));
    for (size_t At = 0; At != Tokens.size(); ++At) {
      if (type(At) == P::FAULT)
        tagFault(At + 1);
      else if (type(At) == P::NAME)
        tag(At, typeOfWord(At));
      if (is(At, {P::COLON, P::COUNT_OF, P::SEMI, P::DOT}))
        ItemsEndInTerms = is(At, {P::COLON, P::COUNT_OF});
    }
  }

private:
  void noteMacro(StringRef Name) {
    DefinesCount |= Name == "count";
    if (Name == "if")
      findCallsOfIf();
  }
  /// Before the first token and after the last lies the end of the file.
  size_t type(size_t At) const {
    return At < Tokens.size() ? Tokens[At]->getType() : antlr4::Token::EOF;
  }
  bool is(size_t At, std::initializer_list<size_t> Types) const {
    return llvm::is_contained(Types, type(At));
  }
  bool isWord(size_t At, StringRef Word) const {
    return type(At) == P::NAME && Reader.text(Tokens[At]) == Word;
  }
  void tag(size_t At, size_t Type) {
    static_cast<antlr4::WritableToken *>(Tokens[At])->setType(Type);
  }
  bool tagWord(size_t At, StringRef Word, size_t Type) {
    bool Matches = isWord(At, Word);
    if (Matches)
      tag(At, Type);
    return Matches;
  }

  bool followsStatement(size_t At) const {
    return At == 0 || is(At - 1, {P::SEMI, P::DOT, P::LBRACE, P::RBRACE});
  }
  bool mayFollowOperand(size_t At) const {
    return infixOf(type(At)) ||
           is(At, {P::RPAREN, P::RBRACKET, P::COMMA, P::DOTS, P::WHERE, P::SEMI,
                   antlr4::Token::EOF});
  }

  static size_t behaviourWord(StringRef Word) {
    return llvm::StringSwitch<size_t>(Word)
        .Case("implement", P::IMPLEMENT)
        .Case("var", P::VAR)
        .Case("let", P::LET)
        .Case("init", P::INIT)
        .Case("next", P::NEXT_VALUE)
        .Case("now", P::NOW)
        .Default(P::NAME);
  }

  size_t typeOfWord(size_t At) const {
    StringRef Word = Reader.text(Tokens[At]);
    if (Word == "if" && beginsCondition(At))
      return P::IF;
    if (Word == "else" && beginsAlternative(At))
      return P::ELSE;
    if (Word == "fixed" &&
        is(At + 1, {P::INPUT, P::READS, P::WRITES, P::BROADCASTS}))
      return P::FIXED;
    if (Word == "type" && type(At + 1) == P::NAME &&
        is(At + 2, {P::EQ, P::LBRACE}))
      return P::TYPE;
    if (Word == "symmetric" && is(At + 1, {P::NAME, P::FOR}) &&
        beginsStatement(At))
      return P::SYMMETRIC;
    if (size_t Type = behaviourWord(Word);
        Type != P::NAME && is(At + 1, {P::NAME, P::FOR}) && beginsStatement(At))
      return Type;
    if (type(At + 1) != P::LPAREN)
      return P::NAME;
    if (type(At + 3) == P::IN)
      return Word == "count" ? P::COUNT
             : Word == "min" ? P::MIN
             : Word == "max" ? P::MAX
                             : P::NAME;
    return Word == "count" && !DefinesCount ? P::COUNT_OF : P::NAME;
  }

  /// Whether only `for`s, `if`s and an `else` part \p At from the last
  /// statement.
  bool beginsStatement(size_t At) const {
    while (type(At - 1) == P::RPAREN) {
      unsigned Open = 0;
      do {
        --At;
        Open += (type(At) == P::RPAREN) - (type(At) == P::LPAREN);
      } while (Open != 0 && At != 0);
      if (!is(--At, {P::FOR, P::IF}))
        return false;
    }
    At -= type(At - 1) == P::ELSE;
    return followsStatement(At) && type(At - 2) != P::EXISTS;
  }

  /// In a file with a macro `if`, what follows `if (...)` tells the two apart.
  void findCallsOfIf() {
    if (!IsCall.empty())
      return;
    IsCall.resize(Tokens.size());
    std::vector<size_t> Open;
    for (size_t At = 1; At != Tokens.size(); ++At) {
      if (type(At) == P::LPAREN) {
        Open.push_back(At);
      } else if (type(At) == P::RPAREN && !Open.empty()) {
        IsCall[Open.back() - 1] = mayFollowOperand(At + 1);
        Open.pop_back();
      }
    }
  }

  bool beginsCondition(size_t At) const {
    if (type(At + 1) == P::LPAREN)
      return IsCall.empty() || !IsCall[At];
    // The parentheses are missing, and the parser will say so.
    return followsStatement(At) && is(At + 1, {P::NAME, P::NUMBER, P::NOT});
  }

  bool beginsAlternative(size_t At) const {
    if (mayFollowOperand(At + 1) ||
        is(At + 1, {P::LPAREN, P::LBRACKET, P::RBRACE}))
      return false;
    return followsStatement(At) || is(At - 1, {P::NAME, P::RBRACKET}) ||
           (ItemsEndInTerms && type(At + 1) != P::DOT &&
            is(At - 1, {P::NUMBER, P::RPAREN, P::KW_TRUE, P::KW_FALSE}));
  }

  /// TYPE [at most K [per step] of], where K may use any of these as names.
  void tagFault(size_t At) {
    if (type(At) == P::NAME)
      tag(At, P::FAULT_WORD);
    // With a number after it, `at` is no target even if `most` is wrong.
    if (!isWord(++At, "at") ||
        !(isWord(At + 1, "most") || type(At + 1) == P::NUMBER ||
          (type(At + 1) == P::NAME && type(At + 2) == P::NUMBER)))
      return;
    tag(At, P::AT);
    tagWord(++At, "most", P::MOST);
    // K ends where a name follows an operand.
    while (!is(At, {P::SEMI, P::FAULT, antlr4::Token::EOF}) &&
           !(type(At) == P::NAME &&
             is(At - 1, {P::NAME, P::NUMBER, P::RPAREN, P::RBRACKET})))
      ++At;
    At += tagWord(At, "per", P::PER);
    At += tagWord(At, "step", P::STEP);
    tagWord(At, "of", P::OF);
  }

  std::vector<antlr4::Token *> Tokens;
  const SyntaxReader &Reader;
  /// By token: whether it begins a call. Empty unless a macro is named `if`.
  std::vector<bool> IsCall;
  bool DefinesCount = false;
  /// Whether this statement has had a type or a `count(LIST)` so far.
  bool ItemsEndInTerms = false;
};

} // namespace

void tagKeywords(antlr4::BufferedTokenStream &Tokens,
                 const SyntaxReader &Reader, const Module &Earlier) {
  KeywordTagger(Tokens.getTokens(), Reader).run(Earlier);
}

} // namespace unrealc::cle
