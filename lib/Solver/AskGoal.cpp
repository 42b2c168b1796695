//===- AskGoal.cpp - Decide a QPTL query with GOAL ------------------------===//

#include "unrealc/Solver/ExternalSolver.h"

using namespace unrealc;

/// The address space that a JVM takes besides its heap, under javaOptions().
constexpr unsigned OverheadMegabytes = 640;
constexpr unsigned LeastHeapMegabytes = 64;

/// Left alone, a JVM sizes itself by the machine, and cannot start under our
/// cap on address space.
static std::string javaOptions(unsigned Megabytes) {
  return "-Xmx" + std::to_string(Megabytes - OverheadMegabytes) +
         "m -Xss16m -XX:+IgnoreUnrecognizedVMOptions -XX:+UseSerialGC "
         "-XX:ActiveProcessorCount=1 -XX:CompressedClassSpaceSize=64m "
         "-XX:ReservedCodeCacheSize=48m -XX:+ExitOnOutOfMemoryError "
         // These two keep it from leaving files behind.
         "-XX:-UsePerfData -XX:+ErrorFileToStderr";
}

/// GOAL exits with 0 after an error too, so an answer counts only if it is all
/// that was printed.
static std::optional<Answer> readGoalReply(const ProcessResult &Reply) {
  std::string Both = Reply.Errors + Reply.Output;
  for (StringRef Sign :
       {"java.lang.OutOfMemoryError", "insufficient memory for the Java",
        "Could not reserve enough space"})
    if (StringRef(Both).contains(Sign))
      return Answer::OutOfMemory;
  if (Reply.How != ProcessResult::Ending::Exited || Reply.Code != 0)
    return std::nullopt;
  // The JVM announces options that it takes from the environment.
  SmallVector<StringRef> Complaints;
  StringRef(Reply.Errors).split(Complaints, '\n', -1, /*KeepEmpty=*/false);
  for (StringRef Line : Complaints)
    if (!Line.startswith("Picked up ") && !Line.startswith("NOTE: Picked up "))
      return std::nullopt;
  StringRef Text = StringRef(Reply.Output).trim();
  if (Text == "true")
    return Answer::True;
  if (Text == "false")
    return Answer::False;
  return std::nullopt;
}

Expected<Answer> unrealc::askGoal(Writer Query, SolverOptions Options) {
  if (Options.Path.empty())
    return makeError("-solver=goal needs -solver-path with GOAL's launcher "
                     "'gc'; the 'gc' on PATH is usually that of Graphviz");
  if (!StringRef(Options.Path).contains('/'))
    Options.Path.insert(0, "./");
  unsigned Least = OverheadMegabytes + LeastHeapMegabytes;
  if (Options.Limits.Megabytes < Least)
    return makeError("GOAL needs -solver-memory=" + Twine(Least) +
                     " or more to start");

  ExternalSolver Goal{"GOAL", "", {"batch", "/dev/stdin"}, readGoalReply};
  // glibc would reserve 64 MB more for each thread.
  Goal.Environment = {"JVMARGS=" + javaOptions(Options.Limits.Megabytes),
                      "MALLOC_ARENA_MAX=1"};
  auto Batch = [&](raw_ostream &OS) {
    OS << "satisfiability \"";
    Query(OS);
    OS << "\";\n";
  };
  return ask(Goal, Batch, Options);
}
