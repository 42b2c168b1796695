//===- Printer.cpp - The statements that all IRs print --------------------===//

#include "Printer.h"

#include "unrealc/IR/Walk.h"

namespace unrealc {

/// An operand with operators nested this deep gets a name.
static constexpr unsigned MaxInlineDepth = 8;

Printer::Printer(raw_ostream &OS, StringRef IRName,
                 std::vector<std::string> Names, unsigned Version)
    : OS(OS), Names(std::move(Names)) {
  OS << IRName << " v" << Version << '\n';
}

StringRef Printer::variable(unsigned Var) const {
  // IR is printed to find out why it is invalid, too.
  return Var < Names.size() ? StringRef(Names[Var]) : "<invalid>";
}

/// Whether a name would be no easier to read than \p F itself.
static bool isTiny(Formula F) {
  return F.operands().empty() ||
         (F.operands().size() == 1 && F[0].operands().empty());
}

void Printer::lets(std::vector<Formula> Roots) {
  llvm::erase_value(Roots, Formula());
  std::vector<Formula> Order = postOrder(Roots);
  struct Usage {
    unsigned AsRoot = 0;
    unsigned AsOperand = 0;
    unsigned Depth = 0;
  };
  DenseMap<Formula, Usage> Usages(Order.size());
  for (Formula Root : Roots)
    ++Usages[Root].AsRoot;
  for (Formula F : Order)
    for (Formula Operand : F.operands())
      ++Usages[Operand].AsOperand;

  for (Formula F : Order) {
    if (isTiny(F))
      continue;
    unsigned Depth = 0;
    for (Formula Operand : F.operands())
      Depth = std::max(Depth, Usages[Operand].Depth);
    Usage &Used = Usages[F];
    bool TooDeep = Depth >= MaxInlineDepth && Used.AsOperand != 0;
    if (Used.AsRoot + Used.AsOperand == 1 && !TooDeep) {
      Used.Depth = Depth + 1;
      continue;
    }
    unsigned Number = Lets.size();
    statement("let %" + Twine(Number) + " =", F);
    Lets.try_emplace(F, Number);
  }
}

bool Printer::needsBrackets(Formula Operand) const {
  return Operand.operands().size() > 1 && !Lets.count(Operand);
}

bool Printer::printAtom(Formula F) {
  if (!F)
    OS << "<null>";
  else if (F.is(Op::Var))
    OS << variable(F.var());
  else if (F.isConstant())
    OS << spelling(F.op());
  else if (auto Let = Lets.find(F); Let != Lets.end())
    OS << '%' << Let->second;
  else
    return false;
  return true;
}

void Printer::formula(Formula Root) {
  walkTree(Root, [&](Formula F, size_t Done, size_t) {
    if (Done == 0 && printAtom(F))
      return false;
    if (Done != 0 && needsBrackets(F[Done - 1]))
      OS << ')';
    if (Done == F.operands().size())
      return false;
    if (Done != 0)
      OS << ' ' << spelling(F.op()) << ' ';
    else if (F.operands().size() == 1)
      OS << prefixSpelling(F);
    if (needsBrackets(F[Done]))
      OS << '(';
    return true;
  });
}

void Printer::statement(const Twine &Lead, Formula F) {
  if (!F)
    return;
  OS << Lead << ' ';
  formula(F);
  OS << ";\n";
}

void Printer::variables(ArrayRef<unsigned> Vars) {
  llvm::interleaveComma(Vars, OS, [&](unsigned Var) { OS << variable(Var); });
}

void Printer::list(const Twine &Lead, ArrayRef<unsigned> Vars) {
  if (Vars.empty())
    return;
  OS << Lead << ' ';
  variables(Vars);
  OS << ";\n";
}

void Printer::definition(unsigned Var, Formula F) {
  statement("define " + variable(Var) + " =", F);
}

void Printer::group(const Group &G) {
  OS << "group " << spellName(G.Scenario) << " {\n";
  if (G.Path && !G.Path.is(Op::True))
    statement("  path", G.Path);
  for (const Violation &V : G.Violations) {
    OS << "  violation ";
    formula(V.Broken);
    if (!V.Recovering.empty())
      OS << " recovering ";
    variables(V.Recovering);
    OS << ";\n";
  }
  OS << "}\n";
}

void appendFormulas(ArrayRef<Group> Groups, std::vector<Formula> &Roots) {
  for (const Group &G : Groups) {
    Roots.push_back(G.Path);
    for (const Violation &V : G.Violations)
      Roots.push_back(V.Broken);
  }
}

void Printer::prefix(const Prefix &Blocks) {
  for (const QuantifierBlock &Block : Blocks)
    list(spelling(Block.Kind), Block.Vars);
}

} // namespace unrealc
