//===- S1s.h - The S1S and WS1S IR ------------------------------*- C++ -*-===//
// A query stands for the closed formula
//
//   Blocks. premises -> some group
//
// over sets of steps. Its formulas speak of one step t: a set x means `t in x`,
// X[k] reads t+k and Y[k] reads t-k. Groups are read at step 0.
//
// A weak query has a horizon, quantified outermost, and its sets are finite.

#ifndef UNREALC_IR_S1S_H
#define UNREALC_IR_S1S_H

#include "unrealc/IR/Qptl.h"

namespace unrealc {

enum class SymbolKind : uint8_t {
  Flag,    ///< A Boolean: the same at every step.
  Set,     ///< The steps at which a signal is high.
  Horizon, ///< A step h. As a formula, t < h.
  Macro,   ///< Body(t).
  Until,   ///< Some u >= t has Body(u), and all w from t to u-1 have Guard(w).
  Always,  ///< All u >= t have Body(u).
};

/// A variable, or a predicate of one step. A predicate calls only earlier ones.
struct S1sSymbol {
  SymbolKind Kind = SymbolKind::Set;
  /// As in QptlVariable.
  std::string Signal, Run;
  /// A macro's reads the step itself only. The others may also apply X, & and |
  /// to such formulas and to any predicate, as violations may.
  Formula Body, Guard;

  bool isPredicate() const { return Kind >= SymbolKind::Macro; }
  bool looksAhead() const { return Kind >= SymbolKind::Until; }
  std::string name() const { return Run.empty() ? Signal : Signal + "@" + Run; }
};

/// At each step t: if View held at all steps before t, then Body(t). So a true
/// View asks for Body at every step, and a false one at step 0.
struct S1sPremise {
  std::string Name;
  /// View must hold at t too.
  bool Inclusive = false;
  /// Neither looks ahead, and only Body may look back, at a symbol.
  Formula View, Body;
};

struct S1sQuery {
  std::shared_ptr<Context> Ctx = std::make_shared<Context>();
  bool Weak = false;
  std::vector<S1sSymbol> Symbols;
  /// Holds each flag and set once.
  Prefix Blocks;
  std::vector<S1sPremise> Premises;
  /// A weak query has no Violation::Recovering.
  std::vector<Group> Groups;
};

Error verify(const S1sQuery &Query);
void print(const S1sQuery &Query, raw_ostream &OS);

} // namespace unrealc

#endif // UNREALC_IR_S1S_H
