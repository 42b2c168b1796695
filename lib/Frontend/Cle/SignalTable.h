//===- SignalTable.h - The signals that a file declares ---------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_SIGNALTABLE_H
#define UNREALC_LIB_FRONTEND_CLE_SIGNALTABLE_H

#include "Cle/Evaluator.h"
#include "Cle/TupleMap.h"
#include "unrealc/IR/Architecture.h"

namespace unrealc::cle {

/// `name[1][2]`, for a signal, process or scenario.
std::string nameOf(const Expr &Named, ArrayRef<int64_t> Index);

/// Finds the signal of an architecture that a name and its indices stand for.
class SignalTable {
public:
  SignalTable(Diagnostics &Diags, Budget &Work, const Module &M,
              Architecture &Arch)
      : Diags(Diags), Work(Work), M(M), Arch(Arch),
        Ids(M.Families.size(), NoIndex), Members(M.Families.size()) {}

  /// NoIndex if it is not declared.
  SignalId lookup(const Expr &Signal, ArrayRef<int64_t> Index) const {
    return Ids.lookup(Signal.Value, Index);
  }
  /// Adds a signal that is not yet declared. Past a limit, returns NoIndex.
  SignalId declare(const Expr &Signal, ArrayRef<int64_t> Index,
                   SignalKind Kind);
  /// As declare(), for a link or fault, which lookup() does not find.
  SignalId add(std::string Name, SignalKind Kind, SourceRange Range);
  void reportUndeclared(const Expr &Signal, ArrayRef<int64_t> Index) const;

private:
  Diagnostics &Diags;
  Budget &Work;
  const Module &M;
  Architecture &Arch;
  TupleMap<SignalId> Ids;
  /// By family.
  std::vector<std::vector<SignalId>> Members;
};

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_SIGNALTABLE_H
