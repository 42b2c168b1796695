//===- Conclusion.cpp - A verdict, and why --------------------------------===//

#include "unrealc/Driver/Conclusion.h"

#include "unrealc/Certificate/Certificate.h"
#include "unrealc/Explain/Json.h"
#include "unrealc/Explain/Text.h"

#include "unrealc/Search/ShortRuns.h"
#include "unrealc/Support/Text.h"
#include "llvm/Support/FormatVariadic.h"

namespace unrealc {

const Requirement *Conclusion::brokenGuarantee(const Architecture &Arch) const {
  if (!Broken)
    return nullptr;
  ArrayRef<Requirement> All = Arch.Scenarios[Broken->Scenario].Guarantees;
  return BrokenGuarantee < All.size() ? &All[BrokenGuarantee] : nullptr;
}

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
  OS << spelling(Found.Result) << '\n';
  for (const std::string &Reason : Found.Reasons)
    OS << Reason << '\n';
  for (const std::string &Line : {Found.OnWidth, Found.ProtocolSize})
    if (!Line.empty())
      OS << Line << '\n';
  if (!Arch.Semantics.empty())
    OS << Arch.semanticsSentence() << '\n';
  if (Found.Closed)
    printProtocol(Found, OS);
  if (Found.Why)
    printExplanation(Arch, *Found.Proof, *Found.Why, OS);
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
  if (!Found.Mended || Found.Result != Verdict::Unrealizable)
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
    Out.attribute("verdict", spelling(Found.Result));
    if (!Arch.Semantics.empty())
      Out.attribute("semantics", Arch.Semantics);
    Out.attribute("depth",
                  Found.Depth ? llvm::json::Value(*Found.Depth) : nullptr);
    Out.attributeArray("reasons", [&] {
      for (const std::string &Reason : Found.Reasons)
        writeInertString(Reason, Out);
    });
    Out.attribute("any_width", Found.AnyWidth
                                   ? llvm::json::Value(*Found.AnyWidth)
                                   : nullptr);
    Out.attributeBegin("protocol");
    if (Found.Closed && !Found.HasNoStatements)
      writeInertString(Found.Protocol, Out);
    else
      Out.value(nullptr);
    Out.attributeEnd();
    if (!Found.NarrowLinks.empty())
      Out.attributeArray("narrow_links", [&] {
        for (const std::string &Name : Found.NarrowLinks)
          writeInertString(Name, Out);
      });
    Counterexample Shown =
        Found.Proof ? illustrate(*Found.Proof) : Counterexample();
    Out.attribute("runs", runsToJson(Arch, Shown));
    if (Shown.isInfinite())
      Out.attribute("machine", machineToJson(Arch, Shown));
    if (Found.Proof && Found.Proof->Inductive)
      Out.attributeObject("induction",
                          [&] { writeInduction(Arch, *Found.Proof, Out); });
    if (Found.Proof && Found.Proof->Play)
      Out.attributeObject("strategy",
                          [&] { writeStrategy(Arch, *Found.Proof, Out); });
    if (Found.Why)
      writeExplanation(Arch, *Found.Why, Out);
    if (Found.Mended)
      writeRepairs(Arch.Source.get(), *Found.Mended, Out);
    if (Found.Broken) {
      Out.attributeBegin("trace");
      writeTrace(Arch, *Found.Broken, Found.brokenGuarantee(Arch), Out);
      Out.attributeEnd();
    }
  });
  OS << '\n';
}

void printPage(const Architecture &Arch, const Conclusion &Found,
               raw_ostream &OS, ProtocolExhibit Protocol) {
  std::vector<std::string> Reasons = Found.Reasons;
  if (!Found.OnWidth.empty())
    Reasons.push_back(Found.OnWidth);
  std::optional<Trace> Sample;
  if (Found.Closed) {
    constexpr uint64_t SampleTicks = 30'000'000;
    Reasons.push_back(Found.ProtocolSize);
    Deadline Never;
    Sample = sampleRun(*Found.Closed, Effort(Never, SampleTicks));
    Protocol = {Found.Protocol, Sample ? &*Sample : nullptr,
                Found.Closed.get()};
  }
  if (Found.Broken) {
    Protocol.Run = &*Found.Broken;
    Protocol.Closed = &Arch;
    Protocol.Broken = Found.brokenGuarantee(Arch);
  }
  writeReport(Arch, Found.Result, Reasons,
              Found.Proof && !Found.Broken ? &*Found.Proof : nullptr,
              Found.Why ? &*Found.Why : nullptr, OS, Protocol,
              Found.Mended ? &*Found.Mended : nullptr);
}

} // namespace unrealc
