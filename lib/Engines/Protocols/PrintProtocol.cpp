//===- PrintProtocol.cpp - A protocol as implement statements -------------===//

#include "ExprPrinter.h"
#include <llvm/ADT/StringExtras.h>

namespace unrealc::synthesis {

namespace {
class ProtocolPrinter {
public:
  ProtocolPrinter(const Protocol &P, Style How)
      : P(P), Arch(P.Arch), How(How), Bodies(Arch.Processes.size()) {
    for (const Assignment &A : P.neededAssignments())
      Bodies[Arch.Signals[A.Word].Writer].push_back(A);
  }

  std::string run() const {
    std::string Text;
    for (unsigned First = 0, End = 0; First < Bodies.size(); First = End) {
      End = endOfFamily(First);
      std::string Joint;
      // The last of a small family may be the odd one out, as the first may.
      while (End - First > 1 && (Joint = printFamily(First, End)).empty() &&
             End - First <= 8)
        --End;
      if (Joint.empty())
        End = First + 1;
      Text += Joint.empty() ? printBody(First, std::nullopt) : Joint;
    }
    return Text;
  }

private:
  /// A process with no name of its own goes by any of its outputs.
  StringRef nameOf(unsigned Index) const {
    const Process &Own = Arch.Processes[Index];
    return !StringRef(Own.Name).contains(", ") || Own.Writes.empty()
               ? StringRef(Own.Name)
               : Arch.nameOf(Own.Writes[0]);
  }

  /// Past the processes that count on from \p First in their one subscript.
  unsigned endOfFamily(unsigned First) const {
    IndexedName Start(nameOf(First));
    unsigned End = First + 1;
    for (; How == Style::Compact && Start.Indices.size() == 1 &&
           End < Bodies.size();
         ++End) {
      ++Start.Indices[0];
      if (IndexedName Next(nameOf(End));
          Next.Stem != Start.Stem || Next.Indices != Start.Indices)
        break;
    }
    return End;
  }

  /// Empty unless one text serves them all.
  std::string printFamily(unsigned First, unsigned End) const {
    int64_t Low = IndexedName(nameOf(First)).Indices[0],
            High = Low + (End - First) - 1;
    for (bool IsRing : {false, true}) {
      auto Body = [&](unsigned Index) {
        return printBody(Index,
                         Family{Low + (Index - First), Low, High, IsRing});
      };
      std::string Text = Body(First);
      if (!Text.empty() && (!IsRing || Low >= 0) &&
          llvm::all_of(llvm::seq(First + 1, End),
                       [&](unsigned Index) { return Body(Index) == Text; }))
        return "for (i in " + std::to_string(Low) + ".." +
               std::to_string(High) + ") " + Text;
    }
    return "";
  }

  /// Names what is used twice and is no plain test, or is nested too deeply to
  /// read.
  std::vector<std::string> abbreviate(ArrayRef<Assignment> Body,
                                      ExprPrinter &Out) const {
    constexpr unsigned DeepestNesting = 80;
    std::vector<Expr> Roots;
    DenseMap<const ExprNode *, unsigned> Uses, Depths;
    for (const Assignment &A : Body) {
      Roots.push_back(A.Value);
      ++Uses[A.Value.get()];
    }
    std::vector<const ExprNode *> Nodes = nodesOf(Roots);
    for (const ExprNode *N : Nodes)
      for (const Expr &Operand : N->Operands)
        Uses[Operand.get()] +=
            N->What == ExprNode::Not ? std::max(1U, Uses.lookup(N)) : 1;
    std::vector<std::string> Lines;
    for (const ExprNode *N : Nodes) {
      unsigned Depth = 0;
      for (const Expr &Operand : N->Operands)
        Depth = std::max(Depth, Depths.lookup(Operand.get()) + 1);
      if (N->What < ExprNode::Not || (Uses[N] < 2 && Depth < DeepestNesting) ||
          (N->What == ExprNode::Not && Depth < 3)) {
        Depths[N] = Depth;
        continue;
      }
      std::string Name = "t" + std::to_string(Lines.size() + 1);
      while (P.hasStem(Name))
        Name += '_';
      Lines.push_back("let " + Name + " = " + Out.printNode(*N) + ";");
      Out.abbreviate(N, Name);
    }
    return Lines;
  }

  std::string printBody(unsigned Index, std::optional<Family> Among) const {
    ArrayRef<Assignment> Body = Bodies[Index];
    if (Body.empty())
      return "";
    ExprPrinter Out(Arch, Index, How, Among);
    std::vector<std::string> Lines;
    for (const Assignment &A : Body)
      if (bool IsVariable = Arch.Signals[A.Word].Private;
          IsVariable || P.WasMessage[A.Word])
        Lines.push_back((IsVariable ? "var " : "writes ") +
                        Out.wordName(A.Word) + ": " +
                        Arch.typeOf(A.Word).spelling() + ";");
    llvm::append_range(Lines, abbreviate(Body, Out));
    for (const Assignment &A : Body)
      if (A.Start != 0 && !A.IsNow)
        Lines.push_back("init " + Out.wordName(A.Word) + " = " +
                        Arch.typeOf(A.Word).valueName(A.Start) + ";");
    for (const Assignment &A : Body)
      Lines.push_back((A.IsNow ? "now " : "next ") + Out.wordName(A.Word) +
                      " = " + Out.print(A.Value) + ";");
    std::string Head = "implement " + Out.name(nameOf(Index)) + " {",
                Short = Head + " " + llvm::join(Lines, " ") + " }\n";
    constexpr size_t LineWidth = 80;
    if (Short.size() + (Among ? 16 : 0) <= LineWidth)
      return Short;
    return Head + "\n  " + llvm::join(Lines, "\n  ") + "\n}\n";
  }

  const Protocol &P;
  const Architecture &Arch;
  Style How;
  /// By process.
  std::vector<std::vector<Assignment>> Bodies;
};
} // namespace

std::string printProtocol(const Protocol &P, Style How) {
  return ProtocolPrinter(P, How).run();
}

} // namespace unrealc::synthesis
