//===- Report.cpp - The page for people -----------------------------------===//

#include "unrealc/Explain/Report.h"

#include "Assets.h"
#include "RunDiagram.h"
#include "Sections.h"
#include "Words/Values.h"

#include "unrealc/Support/Text.h"

#include "unrealc/Explain/Story.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Base64.h"
#include "llvm/Support/JSON.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/SHA256.h"

using namespace unrealc;
using namespace unrealc::report;

/// Nothing may load, and nothing may run but the page's own style and script.
static std::string securityPolicy() {
  auto Only = [](StringRef Text) {
    return "'sha256-" +
           llvm::encodeBase64(
               llvm::SHA256::hash(llvm::arrayRefFromStringRef(Text))) +
           "'";
  };
  return "default-src 'none'; base-uri 'none'; form-action 'none'; style-src " +
         Only(Style) + "; script-src " + Only(Script);
}

static std::string headline(FailureKind Kind) {
  return sentenceFor(Kind).split(':').first.rtrim('.').str() + ".";
}

template <typename Kind> static std::string label(Kind What) {
  std::string Name = spelling(What).str();
  std::replace(Name.begin(), Name.end(), '-', ' ');
  Name[0] = llvm::toUpper(Name[0]);
  return Name;
}

namespace {
class Page {
public:
  Page(const Architecture &Arch, const Counterexample *Proof,
       const Explanation *Why, const ProtocolExhibit &Protocol, raw_ostream &OS)
      : Arch(Arch), Proof(Proof), Why(Why), Protocol(Protocol),
        Cast(chooseCast(Arch, Proof, Why)), Out(OS) {}

  void write(Verdict Result, ArrayRef<std::string> Reasons,
             const Repairs *Mended);

private:
  StringRef fileName() const {
    return Arch.Source ? Arch.Source->name() : "specification";
  }
  StringRef heading(Verdict Result) const {
    return Protocol.Heading.empty() ? spelling(Result) : Protocol.Heading;
  }
  void head(Verdict Result);
  void banner(Verdict Result, ArrayRef<std::string> Reasons);
  void section(StringRef Id, const Twine &Title, function_ref<void()> Content);
  void noteOmitted(ArrayRef<unsigned> Drawn);
  void quote(SourceRange Range);
  llvm::json::Array cells(const ArgumentStep &Step) const;
  void step(const ArgumentStep &Step);
  void argument();
  void run(const RunDiagrams &Diagrams, unsigned Index);
  void rule();
  std::string runsTitle() const;
  void runs();
  void conflict();
  void story();
  void trace();
  void protocol();
  void architecture();

  const Architecture &Arch;
  const Counterexample *Proof;
  const Explanation *Why;
  const ProtocolExhibit &Protocol;
  std::vector<unsigned> Cast;

  Markup Out;
};
} // namespace

void Page::head(Verdict Result) {
  Out.open("meta", {{"charset", "utf-8"}});
  Out.open("meta", {{"http-equiv", "Content-Security-Policy"},
                    {"content", securityPolicy()}});
  Out.open("meta", {{"name", "viewport"},
                    {"content", "width=device-width, initial-scale=1"}});
  Out.leaf("title", {}, heading(Result) + ": " + fileName());
  Out.element("style", {}, [&] { Out.verbatim(Style); });
}

void Page::banner(Verdict Result, ArrayRef<std::string> Reasons) {
  Out.element("h1", {}, [&] {
    Out.leaf("span", {{"class", "verdict " + spelling(Result).lower()}},
             heading(Result));
    Out.text(" ");
    Out.leaf("span", {{"class", "file"}}, fileName());
  });
  if (Why && Why->Kind != FailureKind::Undetermined)
    Out.leaf("p", {{"class", "kind"}}, headline(Why->Kind));
  for (const std::string &Reason : Reasons)
    Out.note(Reason);
  if (!Arch.Semantics.empty())
    Out.note(Arch.semanticsSentence());
  if (Why)
    for (const std::string &Note : Why->Notes)
      Out.note(Note);
}

void Page::section(StringRef Id, const Twine &Title,
                   function_ref<void()> Content) {
  Out.element("section", {{"id", Id}}, [&] {
    Out.leaf("h2", {}, Title);
    Content();
  });
}

void Page::noteOmitted(ArrayRef<unsigned> Drawn) {
  if (size_t Omitted = Arch.Processes.size() - Drawn.size())
    Out.leaf("p", {{"class", "note omitted"}},
             Twine(Drawn.size()) + " of " + Twine(Arch.Processes.size()) +
                 " processes are drawn; " + Twine(Omitted) +
                 (Omitted == 1 ? " is" : " are") +
                 " left out, with their messages.");
}

void Page::quote(SourceRange Range) {
  constexpr size_t MostCharacters = 600;
  if (!Arch.Source || !Range.isValid())
    return;
  Out.element("span", {{"class", "quote"}}, [&] {
    Out.leaf("span", {{"class", "place"}},
             llvm::sys::path::filename(fileName()) + ":" +
                 Twine(Arch.Source->line(Range.Begin)));
    Out.code(shortened(Arch.Source->text(Range), MostCharacters));
  });
}

/// The outputs that the facts of \p Step speak of, where they are drawn.
llvm::json::Array Page::cells(const ArgumentStep &Step) const {
  llvm::json::Array Cells;
  auto Add = [&](const Cell &C, StringRef Claim) {
    const Signal &S = Arch.Signals[C.Signal];
    if (S.Kind == SignalKind::Output && llvm::is_contained(Cast, S.Writer))
      Cells.push_back(llvm::json::Object{{"run", C.Run},
                                         {"process", S.Writer},
                                         {"step", C.Step},
                                         {"claim", Claim.str()}});
  };
  for (const Fact &F : Step.Facts) {
    if (!F.Right) {
      const ValueType &Type = Arch.typeOf(F.Left.Signal);
      std::string Claim = F.Left.Codes.empty()
                              ? argument::valueText(Type, F.Inverted)
                              : argument::valuesText(Type, F.Left.Codes);
      // Equal views carry a value over from the other run.
      bool IsShared =
          Step.What == ArgumentStep::Kind::SameView && !Step.Symmetric;
      for (unsigned Run : IsShared ? Step.Runs : std::vector{F.Left.Run})
        Add({Run, F.Left.Signal, F.Left.Step}, Claim);
      continue;
    }
    bool IsWhole = F.Left.Codes.empty() && F.Right->Codes.empty();
    StringRef Relation = F.Inverted ? "differs" : "same";
    for (const Cell &C : {F.Left, *F.Right})
      Add(C, IsWhole ? Relation : "linked");
  }
  return Cells;
}

void Page::step(const ArgumentStep &Step) {
  constexpr unsigned DeepestIndent = 5;
  int64_t UpTo = Step.UpToStep ? int64_t{*Step.UpToStep} : -1;
  std::string Focus;
  llvm::raw_string_ostream(Focus) << llvm::json::Value(
      llvm::json::Object{{"runs", llvm::json::Array(Step.Runs)},
                         {"processes", llvm::json::Array(Step.Processes)},
                         {"upTo", UpTo},
                         {"forEver", Step.ForEver},
                         {"paired", Step.Symmetric && Step.Runs.size() > 1},
                         {"cells", cells(Step)}});
  Out.element(
      "li", {{"data-level", Twine(std::min(Step.Level, DeepestIndent))}}, [&] {
        Out.element(
            "button",
            {{"class", "step"}, {"type", "button"}, {"data-focus", Focus}},
            [&] {
              Out.leaf("span", {{"class", "role"}}, label(Step.What));
              Out.leaf("span", {{"class", "sentence"}}, Step.Text);
              for (SourceRange Range :
                   ArrayRef<SourceRange>(Step.Quotes).take_front(4))
                quote(Range);
            });
      });
}

void Page::argument() {
  for (const std::string &Sentence : Why->Claim)
    Out.leaf("p", {}, Sentence);
  Out.note("Choose a step, or move with ↑ and ↓, to see it in the runs.");
  Out.element("ol", {}, [&] {
    for (const ArgumentStep &Step : Why->Argument)
      step(Step);
  });
}

void Page::run(const RunDiagrams &Diagrams, unsigned Index) {
  Out.element("article", {{"class", "run"}}, [&] {
    Out.element("h3", {}, [&] {
      bool HasName = Why && Index < Why->RunNames.size();
      Out.text((HasName ? "R" + Why->RunNames[Index].substr(1)
                        : "Run " + std::to_string(Index + 1)) +
               " ");
      Out.leaf("span", {{"class", "scenario"}},
               Arch.Scenarios[Proof->Runs[Index].Scenario].Name);
    });
    Diagrams.draw(Out, Index);
    if (Why && Index < Why->Runs.size())
      Out.leaf("p", {}, Why->Runs[Index]);
  });
}

void Page::rule() {
  if (!Why || Why->Rule.empty())
    return;
  if (Proof)
    Out.note("The environment's rule. It starts in state 0.");
  Out.element("ul", {{"id", "rule"}}, [&] {
    for (const std::string &Sentence : Why->Rule)
      Out.leaf("li", {}, Sentence);
  });
}

std::string Page::runsTitle() const {
  if (Why && !Why->Claim.empty())
    return "The runs of the induction, for k = " + std::to_string(ShownMoment);
  if (Proof->isInfinite())
    return counted(Proof->Runs.size(), "infinite run");
  return counted(Proof->Runs.size(), "run") + " of " +
         counted(Proof->Depth, "step");
}

void Page::runs() {
  if (Why && Why->Argument.empty())
    Out.note(Twine("No short argument was found. Every implementation ") +
             (Why->LeansOnRules ? "with the given outputs " : "") +
             "fails on one of these runs.");
  noteOmitted(Cast);
  rule();
  RunDiagrams::drawLegend(Out, Why && !Why->Argument.empty());
  Out.element("label", {{"id", "filter"}, {"hidden", ""}}, [&] {
    Out.open("input", {{"type", "checkbox"}});
    Out.text(" Show only the runs of the chosen step");
  });
  RunDiagrams Diagrams(Arch, *Proof, Cast);
  Out.div("cards", [&] {
    for (unsigned Index = 0; Index < Proof->Runs.size(); ++Index)
      run(Diagrams, Index);
  });
}

void Page::conflict() {
  if (Why->LeansOnRules)
    Out.note("All of this takes the given outputs as they are.");
  Out.note(
      Why->Needed.Minimal
          ? "These parts are unrealizable together. Without any one of them, "
            "this depth holds no counterexample."
          : "These parts are unrealizable together. They are sufficient, but "
            "some may not be needed.");
  // One statement may be expanded into many scenarios.
  std::map<std::tuple<uint32_t, uint32_t, ConflictMember::Kind>,
           std::vector<std::string>>
      Statements;
  for (const ConflictMember &M : Why->Needed.Members) {
    auto &Names = Statements[{M.Range.Begin, M.Range.End, M.What}];
    if (!llvm::is_contained(Names, Arch.Scenarios[M.Scenario].Name))
      Names.push_back(Arch.Scenarios[M.Scenario].Name);
  }
  Out.element("ul", {}, [&] {
    for (const auto &Entry : Statements)
      Out.element("li", {}, [&] {
        auto [Begin, End, What] = Entry.first;
        Out.leaf("span", {{"class", "role"}}, label(What));
        Out.text((What == ConflictMember::Kind::Scenario ? " " : " in ") +
                 listed(Entry.second));
        quote({Begin, End});
      });
  });
}

void Page::story() {
  const Trace &Run = *Protocol.Run;
  Out.note("Outputs and variables start low or at their first value.");
  Out.element("ol", {{"start", "0"}}, [&] {
    for (const auto &Clauses : describeTrace(*Protocol.Closed, Run))
      Out.leaf("li", {}, sentenceOf(Clauses));
  });
  if (Run.LoopStart)
    Out.leaf("p", {}, describeLoop(Run));
  if (!Protocol.Broken)
    return;
  Out.element("div", {{"id", "broken"}}, [&] {
    Out.leaf("span", {{"class", "role"}}, "The guarantee that it breaks");
    quote(Protocol.Broken->Range);
    Out.leaf("p", {}, describeOutcome(*Protocol.Closed, Run, *Protocol.Broken));
  });
}

void Page::trace() {
  const Architecture &Closed = *Protocol.Closed;
  Counterexample Choices = choicesOf(Closed, *Protocol.Run);
  std::vector<unsigned> Drawn = chooseCast(Closed, &Choices, nullptr);
  Out.note(
      "Scenario " + Closed.Scenarios[Protocol.Run->Scenario].Name +
      ". Under each process are its outputs and variables, bold where they "
      "change.");
  noteOmitted(Drawn);
  RunDiagrams::drawLegend(Out, false);
  Out.div("cards", [&] {
    Out.element("article", {{"class", "run"}}, [&] {
      RunDiagrams(Closed, Choices, Drawn, Protocol.Run).draw(Out, 0);
    });
  });
}

void Page::protocol() {
  if (!Protocol.Text.empty())
    section("protocol", "The protocol", [&] { Out.listing(Protocol.Text); });
  if (!Protocol.Run)
    return;
  section("story", "Step by step", [&] { story(); });
  section("trace", Protocol.Broken ? "A run that breaks it" : "A sample run",
          [&] { trace(); });
}

void Page::architecture() {
  Out.note(
      "A dashed link can fail in some scenario. A box lists the inputs that "
      "its process reads, and its outputs that the requirements name.");
  noteOmitted(Cast);
  Out.div("scroller", [&] { drawArchitecture(Out, Arch, Cast); });
}

void Page::write(Verdict Result, ArrayRef<std::string> Reasons,
                 const Repairs *Mended) {
  auto Main = [&] {
    if (Protocol.Run || !Protocol.Text.empty())
      Out.div("exhibit", [&] { protocol(); });
    if (Proof)
      Out.div("proof", [&] {
        if (Why && !Why->Argument.empty())
          section("argument", "The argument", [&] { argument(); });
        section("runs", runsTitle(), [&] { runs(); });
      });
    else if (Why)
      Out.div("exhibit", [&] {
        section("strategy", "The environment's strategy", [&] { rule(); });
      });
    if (Mended && Result == Verdict::Unrealizable)
      Out.div("exhibit", [&] {
        section("repairs", "What would make it possible",
                [&] { listRepairs(Out, *Arch.Source, *Mended); });
      });
    Out.div("background", [&] {
      if (Why && !Why->Needed.Members.empty())
        section("conflict", "The conflict", [&] { conflict(); });
      section("architecture", "The architecture", [&] { architecture(); });
    });
  };
  Out.verbatim("<!DOCTYPE html>\n");
  Out.element("html", {{"lang", "en"}}, [&] {
    Out.element("head", {}, [&] { head(Result); });
    Out.element("body", {}, [&] {
      defineArrowheads(Out);
      Out.element("header", {}, [&] { banner(Result, Reasons); });
      Out.element("main", {}, Main);
      Out.element("script", {}, [&] { Out.verbatim(Script); });
    });
  });
  Out.verbatim("\n");
}

void unrealc::writeReport(const Architecture &Arch, Verdict Result,
                          ArrayRef<std::string> Reasons, const Proof *Claim,
                          const Explanation *Why, raw_ostream &OS,
                          const ProtocolExhibit &Protocol,
                          const Repairs *Mended) {
  Counterexample Shown = Claim ? illustrate(*Claim) : Counterexample();
  Page(Arch, Shown.Runs.empty() ? nullptr : &Shown, Why, Protocol, OS)
      .write(Result, Reasons, Mended);
}
