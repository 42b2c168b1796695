//===- FuzzCertificate.cpp - Fuzz the reader and checker of certificates --===//
// An input is a .cle file, a line "%%", and a certificate.
#include "Fuzz.h"

#include "unrealc/Check/Certificate.h"
#include "unrealc/Check/Checker.h"
#include "unrealc/Frontend/Frontend.h"

using namespace unrealc;

/// Most mutations leave the specification alone, and reading it is slow.
static const std::optional<Architecture> &readCached(StringRef Text) {
  static std::string LastText;
  static std::optional<Architecture> Last;
  if (Text != LastText) {
    LastText = Text.str();
    Diagnostics Diags(fuzz::fileOf("input.cle", Text), llvm::nulls());
    Last = readSpecification(Diags, {});
  }
  return Last;
}

void fuzz::tryInput(std::shared_ptr<const SourceFile> File) {
  auto [Specification, Certificate] = File->text().split("\n%%\n");
  const std::optional<Architecture> &Arch = readCached(Specification);
  if (!Arch)
    return;
  Expected<Counterexample> Proof = readCertificate(*Arch, Certificate);
  if (!Proof)
    return llvm::consumeError(Proof.takeError());
  Deadline Limit(1);
  CheckResult Result = check(*Arch, *Proof, Effort(Limit));
  if (Result.Outcome != Validity::Valid && Result.Reason.empty())
    llvm::report_fatal_error("a certificate was refused without a reason");
}
