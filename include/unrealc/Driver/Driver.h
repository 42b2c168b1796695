//===- Driver.h - What the programs do --------------------------*- C++ -*-===//

#ifndef UNREALC_DRIVER_DRIVER_H
#define UNREALC_DRIVER_DRIVER_H

#include "unrealc/Driver/Backends.h"
#include "unrealc/Driver/Emitters.h"
#include "unrealc/Frontend/Frontend.h"
#include "unrealc/Support/Deadline.h"
#include "unrealc/Support/ExitCode.h"

namespace unrealc {

/// What unrealc and unreal-opt share. A path of "-" is a standard stream.
struct Job {
  std::string Input;
  std::string Output = "-";
  /// If set, it receives the output instead.
  raw_ostream *Stream = nullptr;
  PassOptions Lowering;
  TraceOptions Trace;
  /// If set, the output has this format, and no solver runs.
  const Emitter *Emit = nullptr;
};

struct CompileJob : Job {
  FrontendOptions Frontend;
  const Backend *Solver = &backends().front();
  SolveOptions Solving;
  /// For the whole run: soon after, the program ends wherever it is.
  double Seconds = Deadline::Never;
  std::optional<Verdict> Expect;
  bool Json = false;
  /// Where to write the proof.
  std::optional<std::string> Certificate;
  /// Where to write the protocol: as AIGER if that ends in `.aag`.
  std::optional<std::string> Protocol;
  /// Where to write the page for people.
  std::optional<std::string> Report;
};

/// Lowers \p M, the front end's result, and writes it as Work.Emit.
Expected<ExitCode> emit(const CompileJob &Work, Module &M, Pipeline &Passes,
                        Diagnostics &Diags);

// Both print diagnostics and traces on standard error, and return the errors
// that have no place in the input.

/// Reads a specification, and writes a query or a verdict.
Expected<ExitCode> compile(const CompileJob &Work);

/// Reads printed IR, runs \p Passes, and prints the result.
Expected<ExitCode> optimize(const Job &Work, ArrayRef<const Pass *> Passes);

} // namespace unrealc

#endif // UNREALC_DRIVER_DRIVER_H
