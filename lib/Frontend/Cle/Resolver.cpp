//===- Resolver.cpp - Resolving the statements of a .cle file -------------===//

#include "Cle/Resolver.h"

#include "Cle/Typing.h"

namespace unrealc::cle {

static void resolveStatements(Typing &Exprs,
                              std::vector<Statement> &Statements) {
  Exprs.controlled(Statements, [&](Statement &S) {
    Exprs.list(S.Reads);
    Exprs.list(S.Writes);
    Exprs.list(S.Targets);
    if (S.Label)
      Exprs.label(*S.Label);
    if (S.Condition)
      Exprs.check(*S.Condition, Type::Formula);
    if (S.AtMost)
      Exprs.check(*S.AtMost, Type::Integer);
    if (S.Steps)
      Exprs.check(*S.Steps, Type::Integer);
    if (S.Value) {
      S.Label->Value = Exprs.Own->count(S.Label->Name) ? OwnName : 0;
      Exprs.check(*S.Value, Type::Term);
    }
    if (S.Is != Statement::Kind::Implement)
      return resolveStatements(Exprs, S.Body);
    NameTable Declared;
    addBodyNames(S.Body, Statement::Kind::Var, Declared);
    addBodyNames(S.Body, Statement::Kind::Let, Declared);
    llvm::SaveAndRestore<const NameTable *> Outer(Exprs.Own, &Declared);
    resolveStatements(Exprs, S.Body);
  });
}

bool resolve(Diagnostics &Diags, Module &M, ArrayRef<Parameter> Overrides) {
  Names Global(Diags, M);
  Typing Exprs(Diags, M, Global);
  for (unsigned Index = 0; Index != M.Parameters.size(); ++Index) {
    Exprs.check(*M.Parameters[Index].Value, Type::Integer);
    Global.declareParameter(Index);
  }
  for (const Parameter &Override : Overrides)
    Global.applyOverride(Override);
  Global.declareSignalsAndMacros();
  Global.declareTypes();
  for (unsigned Index = 0; Index != M.Macros.size(); ++Index)
    Exprs.macro(Index);
  addBodyNames(M.Statements, Statement::Kind::Var, Exprs.Variables);
  resolveStatements(Exprs, M.Statements);
  if (M.Conclusion)
    Exprs.check(*M.Conclusion, Type::Formula);
  M.FrameSize = Exprs.Locals.frameSize();
  return !Diags.hasErrors();
}

} // namespace unrealc::cle
