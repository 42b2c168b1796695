//===- FuzzCertificate.cpp - Fuzz the reader and checker of certificates --===//
// An input is a .cle file, a line "%%", and a certificate.
#include "Fuzz.h"

#include "unrealc/Certificate/Certificate.h"
#include "unrealc/Check/Checker.h"

using namespace unrealc;

void fuzz::tryInput(std::shared_ptr<const SourceFile> File) {
  auto [Specification, Certificate] = File->text().split("\n%%\n");
  const std::optional<Architecture> &Arch = readCached(Specification);
  if (!Arch)
    return;
  Expected<Proof> Claim = readCertificate(*Arch, Certificate);
  if (!Claim)
    return llvm::consumeError(Claim.takeError());
  Deadline Limit(1);
  CheckResult Result = check(*Arch, *Claim, Effort(Limit));
  if (Result.Outcome != Validity::Valid && Result.Reason.empty())
    llvm::report_fatal_error("a certificate was refused without a reason");
}
