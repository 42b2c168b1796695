//===- Dot.cpp - The writer of Graphviz pictures --------------------------===//
// All scenarios share one drawing. A drawing for each would grow with their
// number, and leave the reader to spot the differences.

#include "unrealc/Support/Text.h"
#include "unrealc/Target/Formats.h"

#include "llvm/ADT/SetVector.h"

using namespace unrealc;

using Lines = std::vector<std::string>;

/// A label of \p Text. Each line is a string of its own, since Graphviz limits
/// their length.
static std::string label(const Lines &Text) {
  constexpr size_t MaxLineBytes = 200;
  std::string Label = "label=\"";
  for (const std::string &Line : Text) {
    if (&Line != &Text.front())
      Label += "\\n\" + \"";
    for (char C : printable(StringRef(Line).take_front(MaxLineBytes))) {
      if (C == '"' || C == '\\')
        Label += '\\';
      Label += C;
      if (C == '&')
        Label += "amp;";
    }
    if (Line.size() > MaxLineBytes)
      Label += "...";
  }
  return Label + '"';
}

/// Appends \p Lead and a list of \p Items, in lines of about \p Width.
static void appendList(Lines &Text, StringRef Lead, const Lines &Items,
                       size_t Width = 36) {
  for (const std::string &Item : Items) {
    if (&Item == &Items.front()) {
      Text.push_back(Lead.str() + Item);
      continue;
    }
    Text.back() += ',';
    if (Text.back().size() + Item.size() < Width)
      Text.back() += ' ' + Item;
    else
      Text.push_back(Item);
  }
}

static std::string processNode(unsigned Index) {
  return "p" + std::to_string(Index);
}
static std::string signalNode(SignalId Id) { return "s" + std::to_string(Id); }

/// What \p S does to a link that elsewhere carries \p Source; empty if nothing.
static std::string deviation(const Scenario &S, SignalId Link,
                             SignalId Source) {
  const Wire *W = S.wireTo(Link);
  if (!W)
    return "free";
  if (W->Source != Source)
    return "rewired";
  Lines Faults;
  for (const Strike &X : S.strikesOn(Link)) {
    const Fault &F = S.Faults[X.Fault];
    std::string Text = F.Lasts == &permanent() || F.Lasts == &perStep()
                           ? ""
                           : F.durationText() + " ";
    Text += F.Type->Word;
    if (F.Budget != NoIndex)
      Text += " (at most " + std::to_string(S.Budgets[F.Budget].Limit) +
              (S.Budgets[F.Budget].PerStep ? " per step)" : ")");
    Faults.push_back(Text);
  }
  return listed(Faults);
}

namespace {
class DotWriter {
public:
  DotWriter(const Architecture &Arch, raw_ostream &OS);
  void write();

private:
  void process(unsigned Index);
  void linksInto(unsigned Reader);
  void signal(SignalId Id);
  void caption();
  std::string typedName(SignalId Id) const;
  std::string linkName(SignalId Link, SignalId Source) const;
  Lines deviations(SignalId Link, SignalId Source) const;

  const Architecture &Arch;
  raw_ostream &OS;
  /// By link: the outputs that some scenario wires to it.
  std::vector<llvm::SmallSetVector<SignalId, 1>> Sources;
  std::vector<bool> IsSent;
  bool HasDashes = false;
};
} // namespace

DotWriter::DotWriter(const Architecture &Arch, raw_ostream &OS)
    : Arch(Arch), OS(OS), Sources(Arch.Signals.size()),
      IsSent(Arch.Signals.size()) {
  for (const Scenario &S : Arch.Scenarios)
    for (const Wire &W : S.Wires) {
      Sources[W.Link].insert(W.Source);
      IsSent[W.Source] = true;
    }
}

std::string DotWriter::typedName(SignalId Id) const {
  const Signal &S = Arch.Signals[Id];
  return (S.Fixed ? "fixed " : "") + Arch.nameOf(Id).str() +
         (S.Type == BoolType ? "" : ": " + Arch.typeOf(Id).spelling());
}

std::string DotWriter::linkName(SignalId Link, SignalId Source) const {
  StringRef Name = Arch.nameOf(Link);
  if (!Name.consume_front(Arch.nameOf(Source).str() + "->"))
    return Name.str() + " = " + typedName(Source);
  return typedName(Source) + (Name == "*" ? " (broadcast)" : "");
}

Lines DotWriter::deviations(SignalId Link, SignalId Source) const {
  OrderedMap<std::string, Lines> Scenarios;
  for (const Scenario &S : Arch.Scenarios)
    if (std::string What = deviation(S, Link, Source); !What.empty())
      Scenarios[What].push_back(S.Name);
  Lines Text;
  for (const auto &[What, Names] : Scenarios)
    appendList(Text, What + " in ", Names);
  return Text;
}

void DotWriter::process(unsigned Index) {
  const Process &P = Arch.Processes[Index];
  Lines Text{P.Name}, Observed;
  if (P.Mealy)
    Text.emplace_back("(Mealy)");
  if (P.SameAs != NoIndex)
    Text.push_back("(same program as " + Arch.Processes[P.SameAs].Name + ")");
  for (SignalId Id : P.Reads)
    if (Arch.Signals[Id].Kind == SignalKind::Control)
      Observed.push_back(Arch.Signals[Id].Name);
  appendList(Text, "observes ", Observed);
  OS << "  " << processNode(Index) << " [" << label(Text)
     << ", shape=box, style=\"rounded,filled\", fillcolor=gray92];\n";
}

/// Draws \p Id if it comes from the environment or goes to it.
void DotWriter::signal(SignalId Id) {
  const Signal &S = Arch.Signals[Id];
  if (S.Bit != 0 || S.Kind == SignalKind::Control || IsSent[Id] ||
      !Sources[Id].empty() || S.Private)
    return;
  OS << "  " << signalNode(Id) << " [" << label({typedName(Id)}) << "];\n";
  if (S.Kind == SignalKind::Output)
    OS << "  " << processNode(S.Writer) << " -> " << signalNode(Id) << ";\n";
}

/// Links from one writer that fail alike share an arrow.
void DotWriter::linksInto(unsigned Reader) {
  OrderedMap<std::pair<unsigned, Lines>, Lines> Arrows;
  for (SignalId Id : Arch.Processes[Reader].Reads) {
    if (Arch.Signals[Id].Bit != 0)
      continue;
    if (Sources[Id].empty() && Arch.Signals[Id].Kind != SignalKind::Control)
      OS << "  " << signalNode(Id) << " -> " << processNode(Reader) << ";\n";
    for (SignalId Source : Sources[Id])
      Arrows[{Arch.Signals[Source].Writer, deviations(Id, Source)}].push_back(
          linkName(Id, Source));
  }
  for (const auto &[Arrow, Names] : Arrows) {
    const auto &[Writer, Deviations] = Arrow;
    Lines Text;
    appendList(Text, "", Names);
    llvm::append_range(Text, Deviations);
    OS << "  " << processNode(Writer) << " -> " << processNode(Reader) << " ["
       << label(Text);
    if (!Deviations.empty()) {
      OS << ", style=dashed, color=firebrick, fontcolor=firebrick";
      HasDashes = true;
    }
    OS << "];\n";
  }
}

void DotWriter::caption() {
  constexpr size_t Width = 72;
  Lines Text{""};
  appendList(Text, "Scenarios: ", namesIn(Arch.Scenarios), Width);
  if (HasDashes)
    Text.emplace_back(
        "A dashed link works except in the scenarios that it names.");
  OS << "  " << label(Text) << ";\n";
}

void DotWriter::write() {
  OS << "digraph architecture {\n"
        "  graph [rankdir=LR, nodesep=0.5, pad=0.2, fontname=Helvetica, "
        "fontsize=11];\n"
        "  node [shape=plaintext, fontname=Helvetica];\n"
        "  edge [fontname=Helvetica, fontsize=10];\n";
  for (unsigned Index = 0; Index < Arch.Processes.size(); ++Index)
    process(Index);
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    signal(Id);
  for (unsigned Index = 0; Index < Arch.Processes.size(); ++Index)
    linksInto(Index);
  caption();
  OS << "}\n";
}

void unrealc::emitDot(const Architecture &Arch, raw_ostream &OS) {
  DotWriter(Arch, OS).write();
}
