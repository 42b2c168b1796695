//===- Statistics.cpp - The size of a module ------------------------------===//

#include "unrealc/Driver/Statistics.h"
#include "unrealc/IR/Walk.h"
#include "unrealc/Support/Text.h"

#include "llvm/ADT/StringExtras.h"

using namespace unrealc;

using Counts = std::vector<std::string>;

static Counts countsOf(const Architecture &Arch) {
  return {counted(Arch.Signals.size(), "signal"),
          counted(Arch.Scenarios.size(), "scenario"),
          counted(postOrder(Arch.requirements()).size(), "subformula")};
}

static Counts countsOf(const QptlQuery &Query) {
  return {counted(Query.Vars.size(), "variable"),
          counted(Query.Blocks.size(), "quantifier block"),
          counted(Query.Consistent.size(), "consistency condition"),
          counted(Query.Groups.size(), "group")};
}

static Counts countsOf(const Qbf &Query) {
  return {counted(Query.Vars.size(), "variable"),
          counted(Query.Blocks.size(), "quantifier block"),
          counted(Query.Premises.size(), "premise")};
}

static Counts countsOf(const S1sQuery &Query) {
  return {counted(Query.Symbols.size(), "symbol"),
          counted(Query.Premises.size(), "premise"),
          counted(Query.Groups.size(), "group")};
}

static Counts countsOf(const Cnf &Query) {
  return {counted(Query.VariableCount, "variable"),
          counted(Query.Blocks.size(), "quantifier block"),
          counted(Query.clauseCount(), "clause")};
}

std::string unrealc::describeSize(const Module &M) {
  return llvm::join(std::visit([](const auto &IR) { return countsOf(IR); }, M),
                    ", ");
}
