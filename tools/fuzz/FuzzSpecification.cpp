//===- FuzzSpecification.cpp - Fuzz a front end ---------------------------===//
// The name of the target is the file's extension, and so selects the format.
#include "Fuzz.h"

#include "unrealc/Frontend/Frontend.h"

void unrealc::fuzz::tryInput(std::shared_ptr<const SourceFile> File) {
  Diagnostics Diags(std::move(File), llvm::nulls());
  std::optional<Architecture> Arch = readSpecification(Diags, {});
  if (Arch.has_value() == Diags.hasErrors())
    llvm::report_fatal_error("expected either IR or an error");
  if (Arch)
    requireRoundTrip(std::move(*Arch));
}
