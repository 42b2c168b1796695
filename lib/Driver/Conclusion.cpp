//===- Conclusion.cpp - A verdict, and why --------------------------------===//

#include "unrealc/Driver/Conclusion.h"

#include "unrealc/Certificate/Certificate.h"
#include "unrealc/Explain/Json.h"
#include "unrealc/Explain/Text.h"

#include "unrealc/Engines/ShortRuns.h"
#include "unrealc/Support/Text.h"
#include "llvm/Support/FormatVariadic.h"

namespace unrealc {

static void printProtocol(const Conclusion &Found, raw_ostream &OS) {
  constexpr size_t MostLines = 40, MostCharacters = 3000;
  size_t Lines = StringRef(Found.Protocol).count('\n');
  if (Found.HasNoStatements)
    OS << "It cannot be written in this file's names, as where one hides an "
          "enumerator; -protocol=FILE.aag writes a circuit.\n";
  else if (Lines <= MostLines && Found.Protocol.size() <= MostCharacters)
    OS << Found.Protocol;
  else
    OS << "It has " << counted(Lines, "line")
       << "; -protocol=FILE writes it.\n";
}

static void printVerdict(const Architecture &Arch, const Conclusion &Found,
                         raw_ostream &OS) {
  OS << spelling(Found.verdict()) << '\n';
  for (const std::string &Reason : Found.Reasons)
    OS << Reason << '\n';
  for (const std::string &Line : {Found.OfLinks.Sentence, Found.ProtocolSize})
    if (!Line.empty())
      OS << Line << '\n';
  if (!Arch.Semantics.empty())
    OS << Arch.semanticsSentence() << '\n';
  if (Found.synthesized())
    printProtocol(Found, OS);
  if (Found.Why)
    printExplanation(Arch, *Found.proof(), *Found.Why, OS);
  printGuarantees(Arch, Found.Guarantees, OS);
  if (Found.Broken)
    printTrace(Arch, *Found.Broken, Found.brokenGuarantee(Arch), OS);
}

void printSoFar(const Architecture &Arch, Conclusion &Found, raw_ostream &OS) {
  if (!Found.PrintedUpTo)
    printVerdict(Arch, Found, OS);
  size_t Next = Found.PrintedUpTo.value_or(0);
  for (ArrayRef<Repair> All = Found.Mended->Found;
       Next < All.size() && All[Next].Caveat.empty(); ++Next)
    printRepair(*Arch.Source, All[Next], OS);
  Found.PrintedUpTo = Next;
}

void printText(const Architecture &Arch, const Conclusion &Found,
               raw_ostream &OS) {
  if (!Found.PrintedUpTo)
    printVerdict(Arch, Found, OS);
  if (!Found.Mended || Found.verdict() != Verdict::Unrealizable)
    return;
  for (const Repair &One :
       llvm::drop_begin(Found.Mended->Found, Found.PrintedUpTo.value_or(0)))
    printRepair(*Arch.Source, One, OS);
  OS << '\n';
  for (const std::string &Sentence : sumUp(*Found.Mended))
    printParagraph(Sentence, OS);
}

void printJson(const Architecture &Arch, const Conclusion &Found,
               raw_ostream &OS) {
  llvm::json::OStream Out(OS, 2);
  Out.object([&] {
    Out.attribute("verdict", spelling(Found.verdict()));
    if (!Arch.Semantics.empty())
      Out.attribute("semantics", Arch.Semantics);
    Out.attribute("depth",
                  Found.Depth ? llvm::json::Value(*Found.Depth) : nullptr);
    writeStrings("reasons", Found.Reasons, Out);
    Out.attribute("any_width", Found.OfLinks.IsAny
                                   ? llvm::json::Value(*Found.OfLinks.IsAny)
                                   : nullptr);
    Out.attributeBegin("protocol");
    if (Found.synthesized() && !Found.HasNoStatements)
      writeInertString(Found.Protocol, Out);
    else
      Out.value(nullptr);
    Out.attributeEnd();
    if (!Found.OfLinks.NarrowLinks.empty())
      writeStrings("narrow_links", Found.OfLinks.NarrowLinks, Out);
    Counterexample Shown =
        Found.proof() ? illustrate(*Found.proof()) : Counterexample();
    Out.attribute("runs", runsToJson(Arch, Shown));
    if (Shown.isInfinite())
      Out.attribute("machine", machineToJson(Arch, Shown));
    if (Found.proof())
      match(
          *Found.proof(), [](const Counterexample &) {},
          [&](const Induction &Parts) {
            Out.attributeObject("induction",
                                [&] { writeInduction(Arch, Parts, Out); });
          },
          [&](const Counterplay &Play) {
            Out.attributeObject("strategy",
                                [&] { writeStrategy(Arch, Play, Out); });
          });
    if (Found.Why)
      writeExplanation(Arch, *Found.Why, Out);
    if (Found.Mended)
      writeRepairs(Arch.Source.get(), *Found.Mended, Out);
    if (Arch.hasRules() && Arch.isClosed())
      writeGuarantees(Arch, Found.Guarantees, Out);
    if (Found.Broken)
      writeTrace(Arch, *Found.Broken, Found.brokenGuarantee(Arch), Out);
  });
  OS << '\n';
}

void printPage(const Architecture &Arch, const Conclusion &Found,
               raw_ostream &OS, ProtocolExhibit Protocol) {
  std::vector<std::string> Reasons = Found.Reasons;
  if (!Found.OfLinks.Sentence.empty())
    Reasons.push_back(Found.OfLinks.Sentence);
  std::optional<Trace> Sample;
  if (Found.synthesized()) {
    constexpr uint64_t SampleTicks = 30'000'000;
    Reasons.push_back(Found.ProtocolSize);
    Deadline Never;
    Sample = sampleRun(*Found.synthesized(), Effort(Never, SampleTicks));
    Protocol = {Found.Protocol, Sample ? &*Sample : nullptr,
                Found.synthesized()};
  }
  if (Found.Broken) {
    Protocol.Run = &*Found.Broken;
    Protocol.Closed = &Arch;
    Protocol.Broken = Found.brokenGuarantee(Arch);
  }
  // What is no protocol at all has no verdict, but looks like a wrong one.
  writeReport(Arch,
              Protocol.Heading == "INVALID" ? Verdict::Unrealizable
                                            : Found.verdict(),
              Reasons, Found.Broken ? nullptr : Found.proof(),
              Found.Why ? &*Found.Why : nullptr, OS, Protocol,
              Found.Mended ? &*Found.Mended : nullptr);
}

} // namespace unrealc
