//===- Promela.cpp - A closed loop for SPIN -------------------------------===//
//
// One atomic sequence is one step. SPIN tries both values of each choice, so a
// choice is offered only where it can matter, as a lie does while its fault
// lasts.
//
//===----------------------------------------------------------------------===//

#include "unrealc/Target/Formats.h"
#include <array>
#include <llvm/ADT/StringExtras.h>

namespace unrealc {

namespace {
class PromelaWriter {
public:
  PromelaWriter(Monitor &Loop, raw_ostream &OS)
      : Loop(Loop), Graph(Loop.Graph), OS(OS) {}

  void write();

private:
  using Literal = Aig::Literal;

  Literal allRecurred();
  void findRelevance();
  std::vector<unsigned> nodesOf(Aig::Kind What) const;
  std::string text(Literal L) const;
  void declare();
  void assign(const std::string &Variable, const std::string &Value) {
    Statements.push_back(Variable + " = " + Value);
  }
  void compute(unsigned Gate) {
    assign(text(2 * Gate),
           text(Graph[Gate].Left) + " && " + text(Graph[Gate].Right));
  }
  void flush();
  void writeChoices();
  void writeUpdate();

  Monitor &Loop;
  Aig &Graph;
  raw_ostream &OS;
  Literal Fair = Aig::False;
  /// By node: whether the model needs it, and whether a choice does.
  std::vector<bool> Needed, Early;
  /// By node: the last input that it depends on in this step.
  std::vector<unsigned> LastInput;
  /// By input: when it can change anything, given the inputs before it.
  std::vector<Literal> Matters;
  std::vector<std::string> Statements;
};
} // namespace

/// High each time that all recurring demands have been met once more.
Aig::Literal PromelaWriter::allRecurred() {
  if (!Loop.needsLoop())
    return Aig::False;
  Literal All = Aig::negate(Loop.Refuted);
  std::vector<std::pair<Literal, Literal>> Rounds;
  // In turn, which takes fewer states than in any order.
  for (Literal Met : Loop.Recurring) {
    Literal Seen = Graph.latch();
    All = Graph.both(All, Graph.either(Seen, Met));
    Rounds.emplace_back(Seen, All);
  }
  for (auto [Seen, SoFar] : Rounds)
    Graph.setNext(Seen, Graph.both(SoFar, Aig::negate(All)));
  return All;
}

void PromelaWriter::findRelevance() {
  std::vector<Literal> Roots{Loop.Broken, Loop.Refuted, Fair};
  Needed = Graph.coneOf(Roots);
  for (unsigned Latch : nodesOf(Aig::Latch))
    Roots.push_back(Graph[Latch].Left);
  auto Extend = [&] {
    for (unsigned Node = LastInput.size(); Node < Graph.size(); ++Node) {
      const Aig::Node &N = Graph[Node];
      LastInput.push_back(N.What == Aig::Input ? Node : 0);
      if (N.What == Aig::Gate)
        LastInput[Node] = std::max(LastInput[Aig::nodeOf(N.Left)],
                                   LastInput[Aig::nodeOf(N.Right)]);
    }
  };
  Extend();
  Matters.assign(Graph.size(), Aig::False);
  for (Literal Root : Roots)
    Matters[Aig::nodeOf(Root)] = Aig::True;
  for (unsigned Gate : nodesOf(Aig::Gate)) {
    Literal Left = Graph[Gate].Left, Right = Graph[Gate].Right;
    for (auto [Own, Other] : {std::pair(Left, Right), std::pair(Right, Left)})
      if (unsigned Input = Aig::nodeOf(Own); Graph[Input].What == Aig::Input)
        Matters[Input] = Graph.either(
            Matters[Input],
            LastInput[Aig::nodeOf(Other)] < Input ? Other : Aig::True);
  }
  Extend();
  Early = Graph.coneOf(Matters, /*Ever=*/false);
  Needed.resize(Graph.size());
  for (unsigned Node = 0; Node < Graph.size(); ++Node)
    Needed[Node] = Needed[Node] || Early[Node];
}

std::vector<unsigned> PromelaWriter::nodesOf(Aig::Kind What) const {
  std::vector<unsigned> Nodes;
  for (unsigned Node = 0; Node < Needed.size(); ++Node)
    if (Needed[Node] && Graph[Node].What == What)
      Nodes.push_back(Node);
  return Nodes;
}

std::string PromelaWriter::text(Literal L) const {
  if (L <= Aig::True)
    return std::to_string(L);
  constexpr std::array<StringRef, 4> Stems{"", "choice", "state", "gate"};
  return ((Aig::isNegated(L) ? "!" : "") + Stems[Graph[Aig::nodeOf(L)].What] +
          Twine(Aig::nodeOf(L)))
      .str();
}

void PromelaWriter::declare() {
  OS << "bit refuted, fair;\n";
  for (unsigned Latch : nodesOf(Aig::Latch))
    OS << "bit " << text(2 * Latch) << "; hidden byte next" << Latch << ";\n";
  for (unsigned Input : nodesOf(Aig::Input))
    OS << "bit " << text(2 * Input) << ";\n";
  // SPIN does not restore what is hidden when it goes back to a choice.
  for (unsigned Gate : nodesOf(Aig::Gate))
    OS << (Early[Gate] ? "bit " : "hidden byte ") << text(2 * Gate) << ";\n";
}

void PromelaWriter::flush() {
  // SPIN refuses a longer d_step.
  constexpr size_t Longest = 250;
  for (ArrayRef<std::string> Rest = Statements; !Rest.empty();
       Rest = Rest.drop_front(std::min(Longest, Rest.size())))
    OS << "    d_step {\n      "
       << llvm::join(Rest.take_front(Longest), ";\n      ") << "\n    };\n";
  Statements.clear();
}

void PromelaWriter::writeChoices() {
  std::vector<unsigned> Gates = nodesOf(Aig::Gate);
  llvm::erase_if(Gates, [&](unsigned Gate) { return !Early[Gate]; });
  llvm::stable_sort(Gates, [&](unsigned A, unsigned B) {
    return LastInput[A] < LastInput[B];
  });
  auto Next = Gates.begin();
  for (unsigned Input : nodesOf(Aig::Input)) {
    for (; Next != Gates.end() && LastInput[*Next] < Input; ++Next)
      compute(*Next);
    flush();
    OS << "    if :: " << text(2 * Input) << " = 0 :: " << text(Matters[Input])
       << " -> " << text(2 * Input) << " = 1 fi;\n";
  }
  for (; Next != Gates.end(); ++Next)
    compute(*Next);
}

void PromelaWriter::writeUpdate() {
  for (unsigned Gate : nodesOf(Aig::Gate))
    if (!Early[Gate])
      compute(Gate);
  Statements.push_back("assert(" + text(Aig::negate(Loop.Broken)) + ")");
  assign("refuted", text(Loop.Refuted));
  assign("fair", text(Fair));
  for (unsigned Latch : nodesOf(Aig::Latch))
    assign("next" + std::to_string(Latch), text(Graph[Latch].Left));
  // All that is no state goes low, so that equal states are stored once.
  for (unsigned Latch : nodesOf(Aig::Latch))
    assign(text(2 * Latch), "!refuted && next" + std::to_string(Latch));
  for (unsigned Input : nodesOf(Aig::Input))
    assign(text(2 * Input), "0");
  for (unsigned Gate : nodesOf(Aig::Gate))
    if (Early[Gate])
      assign(text(2 * Gate), "0");
  flush();
}

void PromelaWriter::write() {
  Fair = allRecurred();
  findRelevance();
  OS << "/* A protocol, its faults and a monitor. Any error that `pan -a` "
        "finds is a\n"
        "   run that breaks the specification. */\n";
  declare();
  OS << "\nactive proctype closed_loop() {\nend:\n  do :: atomic {\n    "
        "!refuted;\n";
  writeChoices();
  writeUpdate();
  OS << "    skip\n  } od\n}\n";
  if (Loop.needsLoop())
    OS << "\nnever {\nwaiting:\n  do :: fair -> goto accept :: else od;\n"
          "accept:\n  do :: fair :: else -> goto waiting od\n}\n";
}

void emitPromela(Monitor Loop, raw_ostream &OS) {
  PromelaWriter(Loop, OS).write();
}

} // namespace unrealc
