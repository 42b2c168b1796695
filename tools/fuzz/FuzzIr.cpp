//===- FuzzIr.cpp - Fuzz the parser of printed IR -------------------------===//

#include "Fuzz.h"

void unrealc::fuzz::tryInput(std::shared_ptr<const SourceFile> File) {
  Diagnostics Diags(std::move(File), llvm::nulls());
  std::optional<Module> M = parseModule(Diags);
  if (M.has_value() == Diags.hasErrors())
    llvm::report_fatal_error("expected either IR or an error");
  if (M)
    requireRoundTrip(*M);
}
