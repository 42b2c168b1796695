//===- VerifyS1s.cpp - Invariants of an S1S query -------------------------===//

#include "Checks.h"

#include "unrealc/IR/S1s.h"

namespace unrealc {
namespace {

/// Which steps a formula may read besides its own.
enum class Reads { Present, Past, Future };

class S1sVerifier {
public:
  explicit S1sVerifier(const S1sQuery &Query) : Query(Query) {}
  Error run();

private:
  struct Facts {
    /// One more than the greatest predicate that is called.
    unsigned CallsEnd = 0;
    bool LooksAhead = false;
    bool LooksBack = false;
    const char *Problem = nullptr;
  };

  Facts combine(Formula F, ArrayRef<Facts> Operands) const;
  Flaw formula(Formula F, StringRef Role, Reads Allowed,
               unsigned Caller = UINT_MAX);
  Flaw predicate(unsigned Index);
  Flaw symbol(unsigned Index);
  Flaw premise(const S1sPremise &Premise);
  Flaw group(const Group &G);

  const S1sQuery &Query;
  BottomUp<Facts> Walk;
  Bindings Bound;
  llvm::DenseSet<std::pair<StringRef, StringRef>> Names;
  unsigned Horizons = 0;
};

} // namespace

S1sVerifier::Facts S1sVerifier::combine(Formula F,
                                        ArrayRef<Facts> Operands) const {
  Facts Result;
  for (const Facts &Operand : Operands) {
    Result.CallsEnd = std::max(Result.CallsEnd, Operand.CallsEnd);
    Result.LooksAhead |= Operand.LooksAhead;
    Result.LooksBack |= Operand.LooksBack;
    if (Operand.Problem)
      Result.Problem = Operand.Problem;
  }
  if (F.is(Op::Var) && F.var() >= Query.Symbols.size()) {
    Result.Problem = "with a symbol out of range";
  } else if (F.is(Op::Var)) {
    Result.LooksAhead = Query.Symbols[F.var()].looksAhead();
    Result.CallsEnd = Query.Symbols[F.var()].isPredicate() ? F.var() + 1 : 0;
  } else if (F.is(Op::Next)) {
    Result.LooksAhead = true;
  } else if (F.is(Op::Previous)) {
    Result.LooksBack = true;
    if (!F[0].is(Op::Var))
      Result.Problem = "that looks back at a compound formula";
  } else if (F.op() >= Op::Eventually) {
    Result.Problem = "with a temporal operator other than X and Y";
  } else if (Result.LooksAhead && !F.is(Op::And) && !F.is(Op::Or)) {
    Result.Problem = "that negates what looks ahead";
  }
  return Result;
}

Flaw S1sVerifier::formula(Formula F, StringRef Role, Reads Allowed,
                          unsigned Caller) {
  if (!F)
    return ("lacks " + Role).str();
  Facts Known = Walk(F, [&](Formula Part, ArrayRef<Facts> Operands) {
    return combine(Part, Operands);
  });
  if (Known.CallsEnd > Caller)
    Known.Problem = "that calls a predicate not declared before it";
  if (Known.LooksAhead && Allowed != Reads::Future)
    Known.Problem = "that looks ahead";
  if (Known.LooksBack && Allowed != Reads::Past)
    Known.Problem = "that looks back";
  return Known.Problem ? ("has " + Role + " " + Known.Problem).str() : Flaw();
}

Flaw S1sVerifier::predicate(unsigned Index) {
  const S1sSymbol &Symbol = Query.Symbols[Index];
  if (Symbol.Kind == SymbolKind::Always && Query.Weak)
    return "reads past the horizon";
  if (Symbol.Kind == SymbolKind::Until)
    if (Flaw Found = formula(Symbol.Guard, "a guard", Reads::Future, Index))
      return Found;
  return formula(Symbol.Body, "a definition",
                 Symbol.looksAhead() ? Reads::Future : Reads::Present, Index);
}

Flaw S1sVerifier::symbol(unsigned Index) {
  const S1sSymbol &Symbol = Query.Symbols[Index];
  if (!Names.insert({Symbol.Signal, Symbol.Run}).second)
    return "is declared twice";
  if (Bound[Index].has_value() != (Symbol.Kind <= SymbolKind::Set))
    return Bound[Index] ? "is quantified, but is no flag or set"
                        : "is not quantified";
  if (Symbol.Kind == SymbolKind::Horizon && (!Query.Weak || ++Horizons > 1))
    return "is a horizon too many";
  if (Symbol.Guard && Symbol.Kind != SymbolKind::Until)
    return "has a guard, but is no 'until'";
  if (Symbol.isPredicate())
    return predicate(Index);
  return Symbol.Body ? "has a definition, but is no predicate" : Flaw();
}

Flaw S1sVerifier::premise(const S1sPremise &Premise) {
  if (Flaw Found = formula(Premise.View, "a view", Reads::Present))
    return Found;
  return formula(Premise.Body, "a body", Reads::Past);
}

Flaw S1sVerifier::group(const Group &G) {
  for (const Violation &V : G.Violations) {
    if (Flaw Found = formula(V.Broken, "a violation", Reads::Future))
      return Found;
    if (Query.Weak && !V.Recovering.empty())
      return "assumes fairness, which no prefix settles";
    if (llvm::any_of(V.Recovering,
                     [&](unsigned Var) { return Var >= Query.Symbols.size(); }))
      return "has a recovering symbol out of range";
  }
  return formula(G.Path, "a path condition", Reads::Present);
}

Error S1sVerifier::run() {
  auto Describe = [&](unsigned Index) {
    return "symbol '" + Query.Symbols[Index].name() + "'";
  };
  size_t Count = Query.Symbols.size();
  if (Error E = checkPrefix(Query.Blocks, Count, Describe).moveInto(Bound))
    return E;
  if (Error E = checkEach(Part::Variable, Count, Describe,
                          [&](unsigned I) { return symbol(I); }))
    return E;
  if (Query.Weak && Horizons == 0)
    return invalid(Part::Module, 0, "a WS1S query needs a horizon");
  if (Error E =
          checkNumbered(Part::Premise, "premise", Query.Premises.size(),
                        [&](unsigned I) { return premise(Query.Premises[I]); }))
    return E;
  return checkNumbered(Part::Group, "group", Query.Groups.size(),
                       [&](unsigned I) { return group(Query.Groups[I]); });
}

Error verify(const S1sQuery &Query) { return S1sVerifier(Query).run(); }

} // namespace unrealc
