//===- Verdict.h - What is known of a specification -------------*- C++ -*-===//

#ifndef UNREALC_SUPPORT_VERDICT_H
#define UNREALC_SUPPORT_VERDICT_H

#include "unrealc/Support/LLVM.h"

#include "llvm/Support/ErrorHandling.h"

namespace unrealc {

enum class Verdict { Unrealizable, Realizable, Unknown };

inline StringRef spelling(Verdict V) {
  switch (V) {
  case Verdict::Unrealizable:
    return "UNREALIZABLE";
  case Verdict::Realizable:
    return "REALIZABLE";
  case Verdict::Unknown:
    return "UNKNOWN";
  }
  llvm_unreachable("unknown verdict");
}

} // namespace unrealc

#endif // UNREALC_SUPPORT_VERDICT_H
