//===- SignalTable.h - The signals that a file declares ---------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_SIGNALTABLE_H
#define UNREALC_LIB_FRONTEND_CLE_SIGNALTABLE_H

#include "Cle/Lowering.h"
#include "Cle/Term.h"
#include "Cle/TupleMap.h"

namespace unrealc::cle {

/// `name[1][2]`, for a signal, process or scenario.
std::string nameOf(const Expr &Named, ArrayRef<int64_t> Index);

/// The type that \p Signal is declared with. NoIndex after an error.
unsigned declaredType(const Lowering &L, const Expr &Signal);
/// The value of a word that is no message.
Term termOfWord(const Architecture &Arch, SignalId Word);

/// Finds the signal of an architecture that a name and its indices stand for.
class SignalTable : Lowering {
public:
  explicit SignalTable(const Lowering &L);

  /// The first bit of its word, or NoIndex if it is not declared.
  SignalId lookup(const Expr &Signal, ArrayRef<int64_t> Index) const {
    return Ids.lookup(Signal.Value, Index);
  }
  /// Adds a signal that is not yet declared, with the type that \p Signal gives
  /// it. Returns NoIndex after an error.
  SignalId declare(const Expr &Signal, ArrayRef<int64_t> Index, SignalKind Kind,
                   bool Fixed = false);
  /// Reports an error unless this declares the input \p Id as it was before.
  void redeclare(const Expr &Signal, SignalId Id, bool Fixed);
  /// As declare(), for a link or fault, which lookup() does not find.
  SignalId add(const std::string &Name, SignalKind Kind, SourceRange Range,
               unsigned Type = BoolType);
  /// What a signal means in an assumption or guarantee.
  Term read(const Expr &Signal, ArrayRef<int64_t> Index);

private:
  void reportUndeclared(const Expr &Signal, ArrayRef<int64_t> Index) const;

  TupleMap<SignalId> Ids;
  /// By family.
  std::vector<std::vector<SignalId>> Members;
};

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_SIGNALTABLE_H
