//===- Judge.h - The verdict on a given protocol ----------------*- C++ -*-===//

#ifndef UNREALC_PORTFOLIO_JUDGE_H
#define UNREALC_PORTFOLIO_JUDGE_H

#include "unrealc/Portfolio/Finding.h"
#include "unrealc/Portfolio/Table.h"

namespace unrealc {

struct JudgeOptions {
  EngineSet Engines = engines();
  unsigned Threads = 1;
  /// The checker's solver checks itself however long that takes.
  bool AlwaysAudits = false;
  /// The exact check leaves no invariant, so IC3 gets a while longer for one.
  bool WantsInvariants = false;
  /// Otherwise the other guarantees get only a little longer once one is
  /// broken.
  bool KeepsGoing = false;
  /// Called by one thread at a time, when more is known of the one at the
  /// index.
  std::function<void(ArrayRef<GuaranteeResult>, size_t)> OnNews;
};

/// The verdict on the protocol that \p Arch, which is closed, gives. A Refusal
/// says which output can leave its type.
Expected<Finding> judgeProtocol(const Architecture &Arch,
                                const JudgeOptions &Options, Effort Work);

/// The same with no search. It gives REALIZABLE or UNKNOWN, and a Refusal if
/// \p Claim does not show every guarantee.
Expected<Finding> judgeProtocol(const Architecture &Arch,
                                const Assurance &Claim, Effort Work);

/// The fault of the protocol or the certificate, not ours.
struct Refusal : llvm::ErrorInfo<Refusal, llvm::StringError> {
  static char ID;
  explicit Refusal(const Twine &Reason)
      : ErrorInfo(Reason, llvm::inconvertibleErrorCode()) {}
};

} // namespace unrealc

#endif // UNREALC_PORTFOLIO_JUDGE_H
