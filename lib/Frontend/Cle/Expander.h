//===- Expander.h - From expressions to formulas ----------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_EXPANDER_H
#define UNREALC_LIB_FRONTEND_CLE_EXPANDER_H

#include "Cle/Lowering.h"
#include "Cle/Term.h"
#include "Cle/TupleMap.h"

namespace unrealc::cle {

/// Expands binders, macros and bounded operators, and simplifies no Boolean
/// operator. Terms.cpp has the part that checks types and turns terms into
/// bits. After an error the result is well formed but means nothing.
class Expander : Lowering {
public:
  /// Gives what a signal with these indices means where this expander is used.
  using SignalLookup =
      std::function<Term(const Expr &Signal, ArrayRef<int64_t>)>;
  /// Gives the variable for `faulty(T)` or `correct(T)`, or NoIndex after an
  /// error.
  using FaultLookup = std::function<unsigned(const Expr &Atom)>;

  Expander(const Lowering &L, SignalLookup ValueOf, FaultLookup FaultOf = {})
      : Lowering(L), Ctx(*Arch.Ctx), Maker(Ctx, Work),
        ValueOf(std::move(ValueOf)), FaultOf(std::move(FaultOf)),
        Calls(M.Macros.size(), nullptr) {}

  /// Expands what must be a formula.
  Formula expand(const Expr &E);
  /// Expands an expression of any type.
  Term term(const Expr &E);
  /// The bits that \p Word gets for \p Value, the value of \p E. One past its
  /// type becomes the nearest end. Nothing after an error.
  std::optional<Number::BitList> store(const Expr &E, const Term &Value,
                                       SignalId Word);

  /// Makes each temporal operator an error, which \p Report reports.
  void refuseTime(std::function<void(const Expr &)> Report) {
    ReportTemporal = std::move(Report);
  }
  /// For when signals get another meaning.
  void forgetCalls() { Calls = {M.Macros.size(), nullptr}; }

  /// Calls \p Body for each conjunct of \p E, looking through `&`, `all` and
  /// macros. The conjunct's variables are bound during the call only.
  void forEachConjunct(const Expr &E, function_ref<void(const Expr &)> Body);

private:
  bool isRefused(const Expr &E);
  Term signal(const Expr &E);
  Formula faultAtom(const Expr &E);
  Term call(const Expr &E);
  bool offsets(const Expr &E, int64_t &Low, int64_t &High);
  Formula overOperands(const Expr &E, Op Kind);
  Formula overBinder(const Expr &E, Op Kind);
  Formula overOffsets(const Expr &E, Op Kind);
  /// Makes a formula of the pending operands from \p First on, and drops them.
  Formula makeFromPending(const Expr &E, Op Kind, size_t First);
  Formula make(const Expr &E, Op Kind, ArrayRef<Formula> Operands,
               unsigned Offset = 0) {
    return Maker.make(E.Range, Kind, Operands, Offset);
  }
  /// Stands for a formula that has an error.
  Formula placeholder() {
    ++Placeholders;
    return Ctx.constant(false);
  }

  // In Terms.cpp.
  Term next(const Expr &E);
  Term calculate(const Expr &E);
  Term scale(const Expr &E, const Number &Left, const Number &Right);
  Term count(const Expr &E);
  Term extremum(const Expr &E);
  Term choose(const Expr &E);
  Term choose(const Expr &E, Formula If, Term Then, const Term &Else);
  Formula equality(const Expr &E);
  Formula order(const Expr &E);
  /// These report a value of another type.
  Formula asFormula(const Expr &E, const Term &Value);
  std::optional<Number> number(const Expr &E);
  bool haveOneType(const Expr &E, const Term &A, const Term &B);
  std::string typeName(const Term &Value) const;
  /// \p Result, unless \p Circuit has overflowed.
  Term exact(const Expr &E, const Arithmetic &Circuit, Number Result);
  Arithmetic circuitFor(const Expr &E) { return {Maker, Work, E.Range}; }

  Context &Ctx;
  FormulaMaker Maker;
  SignalLookup ValueOf;
  FaultLookup FaultOf;
  TupleMap<const Term *> Calls;
  std::function<void(const Expr &)> ReportTemporal;
  std::deque<Term> Results;
  uint64_t Placeholders = 0;
  /// The operands of all formulas under construction.
  std::vector<Formula> Pending;
};

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_EXPANDER_H
