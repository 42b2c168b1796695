//===- Pipeline.cpp - Run passes and show their work ----------------------===//

#include "unrealc/Driver/Pipeline.h"
#include "unrealc/Driver/Statistics.h"
#include "unrealc/Support/Log.h"
#include "unrealc/Support/Stopwatch.h"

#include "llvm/Support/FormatVariadic.h"

using namespace unrealc;

Error Pipeline::run(ArrayRef<const Pass *> Passes, Module &M,
                    const PassOptions &Options) {
  for (const Pass *P : Passes)
    if (!P->Enabled || Options.*P->Enabled)
      if (Error Failure = runOne(*P, M, Options))
        return Failure;
  return Error::success();
}

Error Pipeline::lower(Module &M, Stage Target, const PassOptions &Options) {
  if (stageOf(M) == Stage::Source && Target >= Stage::Qptl)
    if (Error Failure = run(restrictionsFor(std::get<Architecture>(M), Options),
                            M, Options))
      return Failure;
  std::vector<const Pass *> Done = passesTo(stageOf(M)), All = passesTo(Target);
  ArrayRef<const Pass *> Way = All;
  if (!Way.take_front(Done.size()).equals(Done))
    return makeError("no passes lead from " + describe(stageOf(M)) + " to " +
                     describe(Target));
  return run(Way.drop_front(Done.size()), M, Options);
}

Error Pipeline::runOne(const Pass &P, Module &M, const PassOptions &Options) {
  if (Stage Given = stageOf(M); Given < P.First || Given > P.Last)
    return makeError("pass '" + P.Name + "' takes " + describe(P.First) +
                     ", but was given " + describe(Given));
  if (P.DropsNames && Options.Branches && !std::exchange(BranchesChecked, true))
    if (Error Failure =
            checkBranches(std::get<Architecture>(M), *Options.Branches))
      return Failure;

  logProgress("running " + P.Name);
  Stopwatch Running;
  if (Error Failure = P.Run(M, Options))
    return Failure;
  charge(P.Name, Running.seconds());

  Stopwatch Verifying;
  if (Error Broken = verifyModule(M))
    llvm::report_fatal_error("pass '" + P.Name + "' left invalid IR: " +
                             toString(std::move(Broken)));
  charge("verifier", Verifying.seconds());
  show(P, M);
  return Error::success();
}

void Pipeline::show(const Pass &P, const Module &M) const {
  if (Trace.PrintAfterAll || llvm::is_contained(Trace.PrintAfter, &P)) {
    // Standard error is unbuffered, and the printers write in small pieces.
    llvm::buffer_ostream Buffer(OS);
    Buffer << (stageOf(M) == Stage::Cnf ? "c" : "//") << " IR after " << P.Name
           << '\n';
    printModule(M, Buffer);
  }
  if (Trace.Statistics)
    OS << P.Name << ": " << describeSize(M) << '\n';
}

void Pipeline::printTimes() const {
  if (!Trace.TimePasses)
    return;
  auto PrintRow = [&](StringRef Name, double Seconds) {
    OS << llvm::formatv("{0,9:F4} s  {1}\n", Seconds, Name);
  };
  double Total = 0;
  for (auto [Name, Seconds] : Times) {
    PrintRow(Name, Seconds);
    Total += Seconds;
  }
  PrintRow("total", Total);
}
