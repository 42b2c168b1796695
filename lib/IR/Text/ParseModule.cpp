//===- ParseModule.cpp - The first line picks the parser ------------------===//

#include "Names.h"
#include "Parser.h"

#include "llvm/ADT/StringSwitch.h"

namespace unrealc {

std::optional<Module> parseModule(Diagnostics &Diags) {
  Lexer Lex(Diags);
  auto *Parse =
      llvm::StringSwitch<std::optional<Module> (*)(Lexer &)>(Lex.peek().Text)
          .Case("architecture", parseArchitecture)
          .Case("qptl", parseQptl)
          .Case("qbf", parseQbf)
          .Case("s1s", parseS1s)
          .Case("ws1s", parseWs1s)
          .Default(nullptr);
  if (!Parse) {
    Lex.expected("printed IR, which starts with 'architecture', 'qptl', 'qbf', "
                 "'s1s' or 'ws1s'");
    return std::nullopt;
  }
  Lex.take();
  bool HasTwo = Parse == parseArchitecture;
  if (!Lex.accept("v1") && !(HasTwo && Lex.accept("v2")))
    Lex.expected(Twine("version 'v1'") + (HasTwo ? " or 'v2'" : "") +
                 ", which this release reads");
  return Parse(Lex);
}

} // namespace unrealc
