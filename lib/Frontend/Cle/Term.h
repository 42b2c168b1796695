//===- Term.h - The value of an expression ----------------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_TERM_H
#define UNREALC_LIB_FRONTEND_CLE_TERM_H

#include "Arithmetic.h"
#include "Cle/Ast.h"

namespace unrealc::cle {

/// What an expression stands for at one step of a run.
struct Term {
  enum Kind : uint8_t {
    Failed, ///< An error has been reported. It fits every type.
    Bool,
    Integer,
    Enumerated,
  };
  Kind Is = Failed;
  /// Of an enumerated one: an index into Module::Enumerations.
  unsigned Enumeration = 0;
  /// Of a Boolean.
  Formula Truth = {};
  /// Of an integer; of an enumerated one, its code.
  Number Value = {};

  static Term of(Formula F) { return {Bool, 0, F}; }
  static Term of(Number N) { return {Integer, 0, {}, std::move(N)}; }
  /// \p Type indexes Architecture::Types.
  static Term enumerated(unsigned Type, Number Code) {
    return {Enumerated, Type - FirstEnumeration, {}, std::move(Code)};
  }
};

} // namespace unrealc::cle

#endif
