//===- Format.h - What a certificate says about itself ----------*- C++ -*-===//

#ifndef UNREALC_LIB_CERTIFICATE_FORMAT_H
#define UNREALC_LIB_CERTIFICATE_FORMAT_H

#include "llvm/ADT/StringRef.h"

namespace unrealc::certificate {

constexpr llvm::StringLiteral FormatName = "unrealc-certificate";
constexpr unsigned FormatVersion = 2;
/// From this version on, a violation that a prefix settles needs no fairness.
constexpr unsigned UnfairRunsVersion = 2;
constexpr llvm::StringLiteral PrefixKind = "prefix";
constexpr llvm::StringLiteral InfiniteKind = "infinite";
constexpr llvm::StringLiteral InductionKind = "induction";
constexpr llvm::StringLiteral StrategyKind = "strategy";
/// The first with inductions and strategies.
constexpr unsigned NewKindsVersion = 2;

} // namespace unrealc::certificate

#endif // UNREALC_LIB_CERTIFICATE_FORMAT_H
