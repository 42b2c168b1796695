//===- Symbols.h - The names that a TLSF file declares ----------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_TLSF_SYMBOLS_H
#define UNREALC_LIB_FRONTEND_TLSF_SYMBOLS_H

#include "Budget.h"
#include "Tlsf/Ast.h"
#include "Tlsf/Value.h"
#include "unrealc/Support/Text.h"

#include "llvm/ADT/StringMap.h"

namespace unrealc::tlsf {

struct Bus {
  StringRef Name;
  /// Its bits are consecutive signals.
  unsigned First = 0;
  int64_t Width = 0;
  /// The index of its first bit.
  int64_t Low = 0;
};

/// A name stands for a definition, an enumeration, or else a value.
struct Symbol {
  SourceRange Range;
  const Definition *Defined = nullptr;
  const Enumeration *Enumerated = nullptr;
  Value Constant;
};

/// The one global scope.
class Symbols {
public:
  /// Declares the definitions and enumerations of \p M, and checks them.
  Symbols(Diagnostics &Diags, Budget &Work, const Module &M);

  void declareSignal(Identifier Name, Formula Variable);
  const Bus &declareBus(Identifier Name, unsigned First, int64_t Width,
                        int64_t Low);

  const Symbol *find(StringRef Name) const;
  std::vector<std::string> names() const { return sortedKeys(Table); }
  const Bus &bus(Value V) const { return Buses[V.Key]; }
  const Enumerator &enumerator(Value V) const { return *Enumerators[V.Key]; }

private:
  Symbol &declare(Identifier Name);
  void reportRedefinition(Identifier Name, SourceRange First);
  void declareEnumeration(const Enumeration &E, Budget &Work);
  bool checkPattern(Identifier Pattern, size_t Width,
                    ArrayRef<Identifier> Earlier);

  Diagnostics &Diags;
  llvm::StringMap<Symbol> Table;
  std::deque<Bus> Buses;
  std::vector<const Enumerator *> Enumerators;
};

/// Whether every value of a bus matches a pattern of \p E.
bool isExhaustive(const Enumeration &E);

} // namespace unrealc::tlsf

#endif // UNREALC_LIB_FRONTEND_TLSF_SYMBOLS_H
