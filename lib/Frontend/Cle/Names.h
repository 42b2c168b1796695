//===- Names.h - What a file declares ---------------------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_NAMES_H
#define UNREALC_LIB_FRONTEND_CLE_NAMES_H

#include "Cle/Ast.h"
#include "unrealc/Frontend/Frontend.h"

namespace unrealc::cle {

using NameTable = llvm::MapVector<StringRef, unsigned>;

/// "; did you mean ...?" for a name of either table, or nothing.
std::string suggest(StringRef Name, const NameTable &First,
                    const NameTable &Second = {});

/// Adds the names that each `var`, or each `let`, among \p Statements declares.
void addBodyNames(const std::vector<Statement> &Statements, Statement::Kind Is,
                  NameTable &Into);

/// The names that hold in a whole file, each with its index in the Module.
class Names {
public:
  Names(Diagnostics &Diags, Module &M) : Diags(Diags), M(M) {}

  /// One at a time, since each may use only those above it.
  void declareParameter(unsigned Index);
  void applyOverride(const Parameter &Override);
  /// Also fills Module::Families.
  void declareSignalsAndMacros();
  void declareTypes();

  NameTable Parameters, Families, Macros;
  /// These index Architecture::Types: a type's own entry, and an enumerator's.
  NameTable Types, Enumerators;
  /// By enumerator, in the order of that table.
  std::vector<unsigned> Codes;

private:
  void declareFamilies(const std::vector<Statement> &Statements);
  void redefinition(const Identifier &Name, SourceRange Earlier);

  Diagnostics &Diags;
  Module &M;
};

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_NAMES_H
