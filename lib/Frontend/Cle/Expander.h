//===- Expander.h - From expressions to formulas ----------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_EXPANDER_H
#define UNREALC_LIB_FRONTEND_CLE_EXPANDER_H

#include "Cle/SignalTable.h"
#include "FormulaMaker.h"

namespace unrealc::cle {

/// Expands binders, macros and bounded operators, and simplifies nothing.
/// After an error the result is well formed but means nothing.
class Expander {
public:
  /// Gives the variable for `faulty(T)` or `correct(T)`, or NoIndex after an
  /// error.
  using FaultLookup = std::function<unsigned(const Expr &Atom)>;

  Expander(const Module &M, Evaluator &Eval, Budget &Work,
           const SignalTable &Signals, Context &Ctx, FaultLookup FaultOf = {})
      : M(M), Eval(Eval), Work(Work), Signals(Signals), Ctx(Ctx),
        Maker(Ctx, Work), FaultOf(std::move(FaultOf)),
        Calls(M.Macros.size(), Formula()) {}

  Formula expand(const Expr &E);

  /// Calls \p Body for each conjunct of \p E, looking through `&`, `all` and
  /// macros. The conjunct's variables are bound during the call only.
  void forEachConjunct(const Expr &E, function_ref<void(const Expr &)> Body);

private:
  Formula signal(const Expr &E);
  Formula faultAtom(const Expr &E);
  Formula call(const Expr &E);
  Formula overOperands(const Expr &E, Op Kind);
  Formula overBinder(const Expr &E, Op Kind);
  Formula overOffsets(const Expr &E, Op Kind);
  /// Makes a formula of the pending operands from \p First on, and drops them.
  Formula makeFromPending(const Expr &E, Op Kind, size_t First);
  Formula make(const Expr &E, Op Kind, ArrayRef<Formula> Operands,
               unsigned Offset = 0) {
    return Maker.make(E.Range, Kind, Operands, Offset);
  }
  Formula placeholder() const { return Ctx.constant(false); }

  const Module &M;
  Evaluator &Eval;
  Budget &Work;
  const SignalTable &Signals;
  Context &Ctx;
  FormulaMaker Maker;
  FaultLookup FaultOf;
  TupleMap<Formula> Calls;
  /// The operands of all formulas under construction.
  std::vector<Formula> Pending;
};

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_EXPANDER_H
