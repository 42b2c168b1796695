//===- Format.h - What a certificate says about itself ----------*- C++ -*-===//

#ifndef UNREALC_LIB_CERTIFICATE_FORMAT_H
#define UNREALC_LIB_CERTIFICATE_FORMAT_H

#include "unrealc/IR/Architecture.h"
#include "unrealc/IR/Proof.h"
#include "llvm/ADT/StringRef.h"
#include "llvm/Support/JSON.h"
#include <llvm/Support/JSON.h>

namespace unrealc::certificate {

constexpr llvm::StringLiteral FormatName = "unrealc-certificate";
constexpr unsigned FormatVersion = 3;
/// From this version on, a violation that a prefix settles needs no fairness.
constexpr unsigned UnfairRunsVersion = 2;
constexpr llvm::StringLiteral PrefixKind = "prefix";
constexpr llvm::StringLiteral InfiniteKind = "infinite";
constexpr llvm::StringLiteral InductionKind = "induction";
constexpr llvm::StringLiteral StrategyKind = "strategy";
/// The first with inductions and strategies.
constexpr unsigned NewKindsVersion = 2;
constexpr llvm::StringLiteral InvariantsKind = "invariants";
constexpr unsigned InvariantsVersion = 3;

/// 0 or 1 for a Boolean, a number for a range, and otherwise a name.
llvm::json::Value valueToJson(const ValueType &Type, unsigned Code);
std::optional<unsigned> valueFromJson(const ValueType &Type,
                                      const llvm::json::Value &Value);

/// What a guard asks of the word of \p Id, if that bit is to be \p High: 0 or 1
/// for a Boolean, and otherwise the list of such values.
llvm::json::Value conditionToJson(const Architecture &Arch, SignalId Id,
                                  bool High);

/// It is written as a tree, so \p Invariant must be small.
llvm::json::Value invariantToJson(const Architecture &Arch, Formula Invariant);

/// \p Value may be null. \p ReadTest reads the leaves.
Expected<Formula> invariantFromJson(
    const llvm::json::Value *Value, Context &Ctx,
    function_ref<Expected<Formula>(const llvm::json::Object &)> ReadTest);

/// Reads the keys `registers`, `gates` and `choices` of \p Top.
Expected<Counterplay> gatesFromJson(const Architecture &Arch,
                                    const llvm::json::Object &Top);

} // namespace unrealc::certificate

#endif // UNREALC_LIB_CERTIFICATE_FORMAT_H
