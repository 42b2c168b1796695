//===- Document.cpp - The JSON of a BoSy file -----------------------------===//

#include "Bosy/Document.h"

#include "Bosy/Grammar.h"
#include "unrealc/Support/Text.h"

#include "llvm/ADT/StringMap.h"
#include "llvm/Support/JSON.h"

namespace unrealc::bosy {
namespace {

class DocumentReader {
public:
  DocumentReader(Diagnostics &Diags, const SyntaxReader &Reader)
      : Diags(Diags), Reader(Reader) {}

  Document read(P::FileContext *Tree) {
    for (P::MemberContext *Member : Tree->members()->member())
      member(Member);
    if (Diags.hasErrors())
      return {};
    for (const std::string &Key : Keys)
      if (Key != "hyper" && !Seen.count(Key))
        Diags.error(Reader.range(Tree->start),
                    "the key '" + Key + "' is missing");
    Result.GuaranteesKey = Seen.lookup("guarantees");
    return std::move(Result);
  }

private:
  void member(P::MemberContext *Tree) {
    String Key = decode(Tree->STRING());
    if (!llvm::is_contained(Keys, Key.Text))
      return Diags.warning(Key.range(), "unknown key '" + Key.Text +
                                            "' is ignored" +
                                            didYouMean(Key.Text, Keys));
    if (auto [First, IsNew] = Seen.try_emplace(Key.Text, Key.range()); !IsNew) {
      Diags.error(Key.range(), "the key '" + Key.Text + "' is given twice");
      return Diags.note(First->second, "it is first given here");
    }
    if (Key.Text == "semantics")
      return semantics(Tree->value());
    std::vector<P::ValueContext *> Elements = Tree->value()->value();
    if ((!Tree->value()->BOX() && !Tree->value()->LBRACKET()) ||
        !llvm::all_of(Elements, isString))
      return Diags.error(Reader.range(Tree->value()),
                         "'" + Key.Text + "' must be an array of strings");
    for (P::ValueContext *Element : Elements)
      (Result.*Arrays.lookup(Key.Text)).push_back(decode(Element->STRING()));
  }

  static bool isString(P::ValueContext *Tree) {
    return Tree->start->getType() == P::STRING;
  }

  void semantics(P::ValueContext *Tree) {
    std::string Value = isString(Tree) ? decode(Tree->STRING()).Text : "";
    Result.Mealy = Value == "mealy";
    if (!Result.Mealy && Value != "moore")
      Diags.error(Reader.range(Tree),
                  R"('semantics' must be "mealy" or "moore")");
  }

  String decode(antlr4::tree::TerminalNode *Token) {
    SourceRange Quoted = Reader.range(Token->getSymbol());
    StringRef File = Diags.file()->text().take_front(Quoted.End - 1);
    String S;
    for (uint32_t At = Quoted.Begin + 1; At != File.size();) {
      if ((File[At] & 0xC0) != 0x80)
        S.Offsets.push_back(At);
      if (File[At] != '\\') {
        S.Text += File[At++];
        continue;
      }
      StringRef Escape = File.substr(At, File[At + 1] == 'u' ? 6 : 2);
      S.Text += unescape(Escape, At);
      At += Escape.size();
    }
    S.Offsets.push_back(File.size());
    return S;
  }

  /// One character.
  std::string unescape(StringRef Escape, uint32_t At) {
    Expected<llvm::json::Value> Parsed =
        llvm::json::parse(("\"" + Escape + "\"").str());
    // ANTLR would drop a leading byte-order mark, and so shift all places.
    if (Parsed && *Parsed == "\xEF\xBB\xBF")
      return " ";
    if (Parsed)
      return Parsed->getAsString()->str();
    llvm::consumeError(Parsed.takeError());
    Diags.error({At, At + 1},
                R"(invalid escape; JSON writes a backslash as \\)");
    return " ";
  }

  Diagnostics &Diags;
  const SyntaxReader &Reader;
  Document Result;
  llvm::StringMap<SourceRange> Seen;
  const std::vector<std::string> Keys{"semantics",   "inputs",     "outputs",
                                      "assumptions", "guarantees", "hyper"};
  const llvm::StringMap<std::vector<String> Document::*> Arrays{
      {"inputs", &Document::Inputs},
      {"outputs", &Document::Outputs},
      {"assumptions", &Document::Assumptions},
      {"guarantees", &Document::Guarantees},
      {"hyper", &Document::Hyper}};
};

} // namespace

/// Reports the first flaw in quotes or commas, which the grammar lets pass.
static bool checkPunctuation(Diagnostics &Diags, const SyntaxReader &Reader,
                             antlr4::TokenStream &Tokens) {
  for (; Tokens.LA(1) != antlr4::Token::EOF && !Diags.hasErrors();
       Tokens.consume()) {
    if (Tokens.LA(1) == P::OPEN_STRING)
      Diags.error(Reader.range(Tokens.LT(1)),
                  "this string is not closed on its line");
    else if (Tokens.LA(1) == P::COMMA && Tokens.LA(2) == P::COMMA)
      Diags.error(Reader.range(Tokens.LT(2)),
                  "nothing stands between two commas");
  }
  Tokens.seek(0);
  return !Diags.hasErrors();
}

std::optional<Document> readDocument(Diagnostics &Diags) {
  SyntaxReader Reader(Diags, traits());
  Parsing Run(Reader);
  P::FileContext *Tree = nullptr;
  if (!checkPunctuation(Diags, Reader, Run.Tokens) ||
      !Reader.parse(Run.Parser, [&] { Tree = Run.Parser.file(); }))
    return std::nullopt;
  Document Result = DocumentReader(Diags, Reader).read(Tree);
  if (Diags.hasErrors())
    return std::nullopt;
  return Result;
}

} // namespace unrealc::bosy
