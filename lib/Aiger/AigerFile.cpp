//===- AigerFile.cpp - The syntax of ASCII AIGER --------------------------===//

#include "AigerFile.h"
#include "unrealc/Aiger/Protocols.h"
#include "unrealc/Support/Limits.h"
#include <llvm/ADT/StringExtras.h>

namespace unrealc {

namespace {
class AigerParser : AigerReporter {
public:
  AigerParser(Diagnostics &Diags, AigerFile &File)
      : AigerReporter{Diags, File.Header}, File(File),
        Text(Diags.file()->text()), Rest(Text.ltrim()) {}

  bool parse() {
    return header() && body() && symbols() && checkUses() && rankGates();
  }

private:
  SourceRange rangeOf(StringRef Part) const {
    return {uint32_t(Part.begin() - Text.begin()),
            uint32_t(Part.end() - Text.begin())};
  }
  /// Skips empty ones.
  void nextLine() {
    Rest = Rest.ltrim();
    Line = Rest.take_until([](char C) { return C == '\n'; });
    Rest = Rest.substr(Line.size() + 1);
    Line = Line.trim();
  }
  bool numbers(StringRef Words, size_t Least, size_t Most, StringRef What);
  bool literals(size_t Least, size_t Most, StringRef What);
  bool define(Aig::Kind What, std::vector<AigerFile::Port> *List);
  bool header();
  bool latch();
  bool body();
  bool symbols();
  bool checkUses();
  bool rankGates();

  AigerFile &File;
  StringRef Text, Rest, Line;
  /// Of the line at hand, and of the header.
  SmallVector<unsigned, 9> Numbers, Counts;
};
} // namespace

bool AigerParser::numbers(StringRef Words, size_t Least, size_t Most,
                          StringRef What) {
  Numbers.clear();
  unsigned Number = 0;
  while (Numbers.size() < Most && !Words.consumeInteger(10, Number)) {
    Numbers.push_back(Number);
    Words = Words.ltrim();
  }
  return (Words.empty() && Numbers.size() >= Least) ||
         fail(rangeOf(Line), "expected " + What);
}

bool AigerParser::literals(size_t Least, size_t Most, StringRef What) {
  nextLine();
  if (!numbers(Line, Least, Most, What))
    return false;
  for (unsigned Literal : Numbers)
    if (Aig::nodeOf(Literal) >= File.Variables.size())
      return fail(rangeOf(Line), "literal " + Twine(Literal) +
                                     " is greater than the header allows");
  return true;
}

bool AigerParser::define(Aig::Kind What, std::vector<AigerFile::Port> *List) {
  if (Numbers[0] == Aig::False || Aig::isNegated(Numbers[0]))
    return fail(rangeOf(Line), "only an even literal above 0 can be defined");
  AigerFile::Variable &V = File.Variables[Aig::nodeOf(Numbers[0])];
  if (V.Range.isValid())
    return fail(rangeOf(Line),
                "literal " + Twine(Numbers[0]) + " is defined twice");
  Numbers.resize(3);
  V.What = What;
  V.Range = rangeOf(Line);
  V.Left = Numbers[1];
  V.Right = What == Aig::Gate ? Numbers[2] : Aig::False;
  V.StartsHigh = What == Aig::Latch && Numbers[2] == Aig::True;
  if (List) {
    V.Place = List->size();
    List->push_back({Numbers[0], "", V.Range});
  }
  return true;
}

bool AigerParser::header() {
  nextLine();
  if (Line == "REALIZABLE")
    nextLine();
  File.Header = rangeOf(Line);
  if (Line == "UNREALIZABLE")
    return fail(File.Header, "this answer holds no protocol");
  if (Line.startswith("aig "))
    return fail(File.Header,
                "this is binary AIGER; a protocol must be ASCII AIGER ('aag')");
  if (!numbers(llvm::getToken(Line).first == "aag" ? Line.substr(3).ltrim()
                                                   : "",
               5, 9, "the header 'aag M I L O A'"))
    return false;
  Counts = Numbers;
  if (llvm::any_of(llvm::drop_begin(Counts, 5),
                   [](unsigned Count) { return Count != 0; }))
    return fail(File.Header, "a protocol has no properties or constraints");
  if (Counts[0] > limits::CircuitNodes)
    return giveUp("the circuit has more variables than the limit of " +
                  Twine(limits::CircuitNodes));
  if (uint64_t{Counts[1]} + Counts[2] + Counts[3] > limits::Signals)
    return giveUp(
        "the circuit has more inputs, latches and outputs than the limit of " +
        Twine(limits::Signals));
  File.Variables.resize(Counts[0] + 1);
  File.Variables[0].Range = File.Header;
  return true;
}

bool AigerParser::latch() {
  if (!literals(2, 3,
                "a latch: its literal, its next value, and perhaps 0 or 1"))
    return false;
  if (Numbers.size() == 3 && Numbers[2] > Aig::True)
    return fail(rangeOf(Line),
                "this latch is not initialised; it must start at 0 or 1");
  return define(Aig::Latch, &File.Latches);
}

bool AigerParser::body() {
  for (unsigned Count = Counts[1]; Count > 0; --Count)
    if (!literals(1, 1, "an input: one literal") ||
        !define(Aig::Input, &File.Inputs))
      return false;
  for (unsigned Count = Counts[2]; Count > 0; --Count)
    if (!latch())
      return false;
  for (unsigned Count = Counts[3]; Count > 0; --Count) {
    if (!literals(1, 1, "an output: one literal"))
      return false;
    File.Outputs.push_back({Numbers[0], "", rangeOf(Line)});
  }
  for (unsigned Count = Counts[4]; Count > 0; --Count)
    if (!literals(3, 3, "a gate: three literals") ||
        !define(Aig::Gate, nullptr))
      return false;
  return true;
}

bool AigerParser::symbols() {
  for (nextLine(); Line != "c" && !Line.empty(); nextLine()) {
    auto [Key, Name] = llvm::getToken(Line);
    unsigned Place = 0;
    if (!StringRef("ilo").contains(Key[0]) ||
        Key.drop_front().getAsInteger(10, Place) || Name.empty())
      return fail(rangeOf(Line), "expected a symbol such as 'i0 NAME', or 'c'");
    auto &Ports = Key[0] == 'i'   ? File.Inputs
                  : Key[0] == 'l' ? File.Latches
                                  : File.Outputs;
    if (Place >= Ports.size())
      return fail(rangeOf(Key), "the circuit has no '" + Key + "'");
    if (!Ports[Place].Name.empty())
      return fail(rangeOf(Key), "'" + Key + "' is named twice");
    Ports[Place].Name = Name.ltrim();
    Ports[Place].Range = rangeOf(Name.ltrim());
  }
  for (const AigerFile::Port &P :
       llvm::concat<AigerFile::Port>(File.Inputs, File.Outputs))
    if (P.Name.empty())
      return fail(P.Range,
                  "this port has no symbol, and signals are matched by name");
  return true;
}

bool AigerParser::checkUses() {
  auto IsDefined = [&](Aig::Literal Used, SourceRange Where) {
    return File.Variables[Aig::nodeOf(Used)].Range.isValid() ||
           fail(Where, "literal " + Twine(Used) + " is not defined");
  };
  return llvm::all_of(File.Outputs,
                      [&](const AigerFile::Port &P) {
                        return IsDefined(P.Value, P.Range);
                      }) &&
         llvm::all_of(File.Variables, [&](const AigerFile::Variable &V) {
           return IsDefined(V.Left, V.Range) && IsDefined(V.Right, V.Range);
         });
}

bool AigerParser::rankGates() {
  constexpr unsigned Entered = ~0U;
  std::vector<unsigned> &Ranks = File.Ranks;
  Ranks.resize(File.Variables.size());
  auto IsOpen = [&](unsigned Node) {
    return File.Variables[Node].What == Aig::Gate &&
           (Ranks[Node] == 0 || Ranks[Node] == Entered);
  };
  unsigned Ranked = 0;
  for (unsigned Root = 0; Root < Ranks.size(); ++Root) {
    for (SmallVector<unsigned> Stack(IsOpen(Root), Root); !Stack.empty();) {
      const AigerFile::Variable &V = File.Variables[Stack.back()];
      Ranks[Stack.back()] = Entered;
      unsigned Next =
          Aig::nodeOf(IsOpen(Aig::nodeOf(V.Left)) ? V.Left : V.Right);
      if (!IsOpen(Next))
        Ranks[Stack.pop_back_val()] = ++Ranked;
      else if (Ranks[Next] == Entered)
        return fail(V.Range, "this gate is on a cycle with no latch");
      else
        Stack.push_back(Next);
    }
  }
  return true;
}

std::optional<AigerFile> parseAiger(Diagnostics &Diags) {
  AigerFile File;
  if (!AigerParser(Diags, File).parse())
    return std::nullopt;
  return File;
}

bool looksLikeAiger(StringRef Text) {
  StringRef Word = llvm::getToken(Text).first;
  return Word == "aag" || Word == "aig" || Word == "REALIZABLE" ||
         Word == "UNREALIZABLE";
}

} // namespace unrealc
