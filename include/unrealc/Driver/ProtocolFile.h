//===- ProtocolFile.h - Is this file a right protocol? ----------*- C++ -*-===//

#ifndef UNREALC_DRIVER_PROTOCOLFILE_H
#define UNREALC_DRIVER_PROTOCOLFILE_H

#include "unrealc/Driver/Conclusion.h"
#include "unrealc/Frontend/Frontend.h"
#include "llvm/ADT/StringExtras.h"

namespace unrealc {

/// Whether \p File is meant as a protocol, rather than as a certificate.
bool looksLikeProtocol(const SourceFile &File);

struct ProtocolJudgement {
  /// The design with the protocol, or alone if that could not be read.
  Architecture Arch;
  /// Realizable if the protocol is valid, and Unrealizable if a run breaks it.
  Conclusion Found;
  /// It is no protocol for the design, for the reasons in Found.
  bool IsRefused = false;
  /// Its `implement` statements; null for a circuit.
  std::shared_ptr<const SourceFile> Statements = nullptr;

  bool isValid() const { return Found.verdict() == Verdict::Realizable; }
  bool isUnknown() const {
    return !IsRefused && Found.verdict() == Verdict::Unknown;
  }
  /// An error if the check did not finish.
  Error unfinished() const {
    return isUnknown() && !Arch.Weakened
               ? makeError(llvm::join(Found.Reasons, " "))
               : Error::success();
  }
  /// "VALID", "INVALID" or "UNKNOWN".
  StringRef heading() const {
    if (isUnknown())
      return "UNKNOWN";
    return isValid() ? "VALID" : "INVALID";
  }
  void printText(raw_ostream &OS) const;
  void printJson(raw_ostream &OS) const;
  void printPage(raw_ostream &OS) const;
};

/// Checks \p Protocol, `implement` statements or ASCII AIGER, against \p Spec.
/// What is wrong with the protocol is part of the judgement. Gives nothing if
/// the specification has errors, or the protocol is past a limit: those go to
/// \p Messages, as warnings do. With no \p Protocol, the behaviours of \p Spec
/// are judged. With the invariants in a \p Certificate, there is no search.
Expected<std::optional<ProtocolJudgement>>
judgeProtocolFile(const std::shared_ptr<const SourceFile> &Spec,
                  const FrontendOptions &Options,
                  const std::shared_ptr<const SourceFile> &Protocol,
                  const Deadline &Limit, raw_ostream &Messages,
                  const SourceFile *Certificate = nullptr);

} // namespace unrealc

#endif
