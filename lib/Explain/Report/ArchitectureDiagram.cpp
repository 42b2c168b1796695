//===- ArchitectureDiagram.cpp - Who hears whom ---------------------------===//
// The cast is small, so two simple layouts do: layers from left to right where
// information flows one way, and a ring where it can come back.

#include "Drawing.h"
#include "Sections.h"

#include "llvm/ADT/SetVector.h"
#include "llvm/Support/MathExtras.h"

namespace unrealc::report {
namespace {

using Signals = llvm::SmallSetVector<SignalId, 2>;

struct Node {
  std::string Name, Inputs, Outputs;
  Point Centre;
  unsigned Layer = 0;
};

struct Edge {
  Signals Carried;
  bool CanFail = false;
};

class Diagram {
public:
  Diagram(const Architecture &Arch, ArrayRef<unsigned> Cast);
  void draw(Markup &Out) const;

private:
  std::string names(const Signals &Ids, size_t Most) const;
  void addEdges(unsigned Reader, SignalId Link, Signals &Inputs);
  bool assignLayers();
  void placeInLayers();
  void placeInRing();
  Curve route(unsigned From, unsigned To) const;
  void drawNode(Markup &Out, unsigned Index) const;
  void drawEdges(Markup &Out) const;

  const Architecture &Arch;
  ArrayRef<unsigned> Cast;
  std::vector<Node> Nodes;
  /// By the nodes that it leaves and enters.
  std::map<std::pair<unsigned, unsigned>, Edge> Edges;
  Point NodeSize{64, 60}, Size;
};

} // namespace

constexpr double Margin = 12;
constexpr size_t MostLabelled = 10;

Diagram::Diagram(const Architecture &Arch, ArrayRef<unsigned> Cast)
    : Arch(Arch), Cast(Cast) {
  std::vector<bool> Mentioned = Arch.mentionedSignals();
  for (unsigned Index = 0; Index < Cast.size(); ++Index) {
    const Process &P = Arch.Processes[Cast[Index]];
    Signals Inputs, Outputs;
    for (SignalId Id : P.Reads)
      if (Arch.Signals[Id].Bit == 0)
        addEdges(Index, Id, Inputs);
    for (SignalId Id : P.Writes)
      if (Mentioned[Id])
        Outputs.insert(Arch.wordOf(Id));
    Node N;
    N.Name = shortened(P.Name, 20);
    N.Inputs = Inputs.empty() ? "" : "reads " + names(Inputs, 16);
    N.Outputs = Outputs.empty() ? "" : "writes " + names(Outputs, 16);
    for (const std::string &Line : {N.Name, N.Inputs, N.Outputs})
      NodeSize.X = std::max(NodeSize.X, textWidth(Line) + 22);
    Nodes.push_back(N);
  }
  if (assignLayers())
    placeInLayers();
  else
    placeInRing();
}

std::string Diagram::names(const Signals &Ids, size_t Most) const {
  std::string Text = shortened(Arch.nameOf(Ids[0]), Most);
  size_t Shown = 1;
  while (Shown < Ids.size() &&
         Text.size() + Arch.nameOf(Ids[Shown]).size() < Most)
    Text += ", " + Arch.nameOf(Ids[Shown++]).str();
  return Shown == Ids.size() ? Text
                             : Text + " +" + std::to_string(Ids.size() - Shown);
}

/// Adds \p Link to \p Inputs if no scenario wires it.
void Diagram::addEdges(unsigned Reader, SignalId Link, Signals &Inputs) {
  Signals Sources;
  bool CanFail = false;
  for (const Scenario &S : Arch.Scenarios) {
    const Wire *W = S.wireTo(Link);
    CanFail |= !W || !S.strikesOn(Link).empty();
    if (W)
      Sources.insert(W->Source);
  }
  if (Sources.empty())
    Inputs.insert(Link);
  for (SignalId Source : Sources) {
    const unsigned *Writer = llvm::find(Cast, Arch.Signals[Source].Writer);
    if (Writer == Cast.end() || *Writer == Cast[Reader])
      continue;
    Edge &E = Edges[{Writer - Cast.begin(), Reader}];
    E.Carried.insert(Source);
    E.CanFail |= CanFail || Sources.size() > 1;
  }
}

/// By the longest path into each node. Fails on a cycle.
bool Diagram::assignLayers() {
  for (size_t Round = 0; Round <= Nodes.size(); ++Round)
    for (const auto &[Ends, E] : Edges)
      Nodes[Ends.second].Layer =
          std::max(Nodes[Ends.second].Layer, Nodes[Ends.first].Layer + 1);
  if (llvm::all_of(Nodes,
                   [&](const Node &N) { return N.Layer < Nodes.size(); }))
    return true;
  for (Node &N : Nodes)
    N.Layer = 0;
  return false;
}

void Diagram::placeInLayers() {
  Point Pitch = NodeSize + Point{110, 36};
  std::map<unsigned, std::vector<Node *>> Layers;
  double Rows = 1;
  for (Node &N : Nodes) {
    Layers[N.Layer].push_back(&N);
    Rows = std::max<double>(Rows, Layers[N.Layer].size());
  }
  Point Border = NodeSize * 0.5 + Point{Margin, Margin};
  for (const auto &[Layer, Members] : Layers) {
    double Row = (Rows - static_cast<double>(Members.size())) / 2;
    for (Node *N : Members) {
      N->Centre = Border + Point{Pitch.X * Layer, Pitch.Y * Row++};
      Size = {N->Centre.X + Border.X, Pitch.Y * (Rows - 1) + 2 * Border.Y};
    }
  }
}

void Diagram::placeInRing() {
  double Count = static_cast<double>(Nodes.size());
  Point Radius{NodeSize.X / 2 + 80 + Count * 14,
               Count > 2 ? 96 + Count * 11 : 0};
  Point Middle = Radius + NodeSize * 0.5 + Point{Margin, Margin};
  Size = Middle * 2;
  for (unsigned Index = 0; Index < Nodes.size(); ++Index) {
    double Angle = 2 * llvm::numbers::pi * Index / Count;
    Nodes[Index].Centre =
        Middle - Point{Radius.X * std::cos(Angle), Radius.Y * std::sin(Angle)};
  }
}

void Diagram::drawNode(Markup &Out, unsigned Index) const {
  constexpr double LineHeight = 16;
  const Node &N = Nodes[Index];
  Out.element("g", {{"class", "process"}}, [&] {
    Out.leaf("title", {}, Arch.Processes[Cast[Index]].Name);
    drawBox(Out, "body", {N.Centre, NodeSize}, 8);
    Point At =
        N.Centre -
        Point{0, LineHeight / 2 * (!N.Inputs.empty() + !N.Outputs.empty())};
    for (const std::string *Line : {&N.Name, &N.Inputs, &N.Outputs})
      if (!Line->empty()) {
        drawText(Out, Line == &N.Name ? "name" : "port", At, *Line);
        At.Y += LineHeight;
      }
  });
}

/// Bends outwards, as little as will clear the other nodes.
Curve Diagram::route(unsigned From, unsigned To) const {
  Point Start = Nodes[From].Centre, End = Nodes[To].Centre;
  if (Edges.count({To, From}))
    return {Start, End, Edges.size() > MostLabelled ? 6.0 : 20.0};
  double Outwards =
      (Start.Y + End.Y > Size.Y + 1) == (Start.X < End.X) ? -10 : 10;
  auto IsBlocked = [&](const Curve &Line) {
    for (unsigned Index = 0; Index < Nodes.size(); ++Index)
      for (unsigned Sample = 1; Sample < 32; ++Sample)
        if (Index != From && Index != To &&
            Box{Nodes[Index].Centre, NodeSize + Point{16, 16}}.contains(
                Line.at(Sample / 32.0)))
          return true;
    return false;
  };
  unsigned Bends = 0;
  while (Bends < 16 && IsBlocked({Start, End, Outwards * Bends}))
    ++Bends;
  return {Start, End, Outwards * Bends};
}

void Diagram::drawEdges(Markup &Out) const {
  Point Clearance = NodeSize + Point{4, 4};
  for (const auto &[Ends, E] : Edges) {
    Curve Line = route(Ends.first, Ends.second);
    Out.leaf("path",
             {{"class", E.CanFail ? "arrow link fallible" : "arrow link"},
              {"d", Line.path(Line.border({Line.From, Clearance}, 0),
                              Line.border({Line.To, Clearance}, 1))}});
  }
  if (Edges.size() > MostLabelled)
    return;
  LabelPlacer Labels;
  for (const Node &N : Nodes)
    Labels.reserve({N.Centre, NodeSize + Point{20, 8}});
  for (const auto &[Ends, E] : Edges) {
    Curve Line = route(Ends.first, Ends.second);
    std::string Label = names(E.Carried, 12);
    Point LabelSize{textWidth(Label) + 4, 14};
    Point At = Line.at(Labels.place(Line, LabelSize));
    drawBox(Out, "badge", {At, LabelSize}, 0);
    drawText(Out, "label", At, Label);
  }
}

void Diagram::draw(Markup &Out) const {
  double Top = 0, Bottom = Size.Y;
  for (const auto &[Ends, E] : Edges) {
    double Middle = route(Ends.first, Ends.second).at(0.5).Y;
    Top = std::min(Top, Middle - 2 * Margin);
    Bottom = std::max(Bottom, Middle + 2 * Margin);
  }
  Point Whole{Size.X, Bottom - Top};
  Out.element("svg",
              {{"width", Whole.X},
               {"height", Whole.Y},
               {"viewBox", Point{0, Top}.str() + " " + Whole.str()},
               {"role", "img"},
               {"aria-label", "The processes and their links"}},
              [&] {
                drawEdges(Out);
                for (unsigned Index = 0; Index < Nodes.size(); ++Index)
                  drawNode(Out, Index);
              });
}

void drawArchitecture(Markup &Out, const Architecture &Arch,
                      ArrayRef<unsigned> Cast) {
  Diagram(Arch, Cast).draw(Out);
}

} // namespace unrealc::report
