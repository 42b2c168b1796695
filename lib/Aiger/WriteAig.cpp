//===- WriteAig.cpp - The AIGER writer ------------------------------------===//

#include "unrealc/Aiger/Aig.h"
#include <array>
#include <llvm/Support/LEB128.h>

namespace unrealc {

void writeAig(const Aig &Graph, ArrayRef<AigPort> Inputs,
              ArrayRef<AigPort> Outputs, ArrayRef<Aig::Literal> Kept,
              AigerSyntax Syntax, raw_ostream &OS) {
  std::vector<Aig::Literal> Roots = Kept;
  llvm::append_range(Roots, llvm::make_first_range(Outputs));
  std::vector<bool> Needed = Graph.coneOf(Roots);
  for (const AigPort &Port : Inputs)
    Needed[Aig::nodeOf(Port.first)] = true;
  std::array<std::vector<unsigned>, Aig::Gate + 1> ByKind;
  for (unsigned Node = 1; Node < Graph.size(); ++Node)
    if (Needed[Node])
      ByKind[Graph[Node].What].push_back(Node);
  std::vector<unsigned> Numbers(Graph.size());
  unsigned Count = 0;
  for (ArrayRef<unsigned> Nodes : ByKind)
    for (unsigned Node : Nodes)
      Numbers[Node] = ++Count;
  auto Code = [&](Aig::Literal L) {
    return Aig::negate(2 * Numbers[Aig::nodeOf(L)], Aig::isNegated(L));
  };

  bool IsAscii = Syntax == AigerSyntax::Ascii;
  OS << (IsAscii ? "aag " : "aig ") << Count << ' ' << ByKind[Aig::Input].size()
     << ' ' << ByKind[Aig::Latch].size() << ' ' << Outputs.size() << ' '
     << ByKind[Aig::Gate].size() << '\n';
  if (IsAscii)
    for (unsigned Node : ByKind[Aig::Input])
      OS << Code(2 * Node) << '\n';
  for (unsigned Node : ByKind[Aig::Latch]) {
    if (IsAscii)
      OS << Code(2 * Node) << ' ';
    OS << Code(Graph[Node].Left) << '\n';
  }
  for (const AigPort &Port : Outputs)
    OS << Code(Port.first) << '\n';
  for (unsigned Node : ByKind[Aig::Gate]) {
    auto [Low, High] =
        std::minmax({Code(Graph[Node].Left), Code(Graph[Node].Right)});
    if (IsAscii) {
      OS << Code(2 * Node) << ' ' << High << ' ' << Low << '\n';
    } else {
      llvm::encodeULEB128(Code(2 * Node) - High, OS);
      llvm::encodeULEB128(High - Low, OS);
    }
  }
  for (const auto &[Input, Name] : Inputs)
    OS << 'i' << Numbers[Aig::nodeOf(Input)] - 1 << ' ' << Name << '\n';
  for (size_t Index = 0; Index < Outputs.size(); ++Index)
    OS << 'o' << Index << ' ' << Outputs[Index].second << '\n';
}

} // namespace unrealc
