//===- FuzzAiger.cpp - Fuzz the reader of protocols in AIGER --------------===//
// An input is a .cle file, a line "%%", and a circuit.
#include "Fuzz.h"

#include "unrealc/Aiger/Protocols.h"

using namespace unrealc;

static std::optional<Architecture> readCircuit(const Architecture &Spec,
                                               StringRef Text) {
  Diagnostics Diags(fuzz::fileOf("input.aag", Text), llvm::nulls());
  std::optional<Architecture> Closed = readAigerProtocol(Spec, Diags);
  if (Closed ? !Closed->isClosed() : !Diags.hasErrors())
    llvm::report_fatal_error("a circuit gave neither a protocol nor an error");
  return Closed;
}

void fuzz::tryInput(std::shared_ptr<const SourceFile> File) {
  auto [Specification, Circuit] = File->text().split("\n%%\n");
  const std::optional<Architecture> &Cached = readCached(Specification);
  if (!Cached)
    return;
  // Rules would pile up in the context of the cached one.
  Architecture Spec = Cached->clone();
  std::optional<Architecture> Closed = readCircuit(Spec, Circuit);
  if (!Closed)
    return;
  std::string Written;
  llvm::raw_string_ostream OS(Written);
  writeAigerProtocol(Spec, *Closed, OS);
  if (!readCircuit(Spec, Written))
    llvm::report_fatal_error("a written circuit does not read back");
}
