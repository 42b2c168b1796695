//===- unrealc.cpp - Find a protocol, or refute a design ------------------===//

#include "IgnoredFlags.h"
#include "JobFlags.h"
#include "Tool.h"

#include "unrealc/Driver/Table.h"
#include "unrealc/Support/Limits.h"

using namespace unrealc;

namespace {
class CompileFlags {
public:
  Error read(CompileJob &Work) const;

private:
  Error readEmitter(CompileJob &Work) const;
  Error readSolver(CompileJob &Work) const;
  Error readEngines(EngineSet &Chosen) const;
  Error readLimits(SolveOptions &Options) const;

  JobFlags Shared;
  FrontendFlags Reading;
  MemoryFlag OwnMemory;
  cl::opt<std::string> Emit{
      "emit", cl::desc("Write a query or an IR, and solve nothing"),
      cl::value_desc("format")};

  cl::OptionCategory Group{"Solving"};
  cl::opt<std::string> Solver{
      "solver", cl::desc("The back end"), cl::value_desc("solver"),
      cl::init(backends().front().Name.str()), cl::cat(Group)};
  cl::opt<bool> Guided{
      "guided", cl::desc("Take the bounds of a query from the search's proof"),
      cl::cat(Group)};
  cl::opt<std::string> SolverPath{"solver-path",
                                  cl::desc("The solver's program"),
                                  cl::value_desc("file"), cl::cat(Group)};
  NumberFlag<unsigned> Memory{
      "solver-memory", cl::desc("The solver's memory (default 4096)"),
      cl::value_desc("MB"), cl::init(ProcessLimits().Megabytes),
      cl::cat(Group)};
  cl::opt<double> Timeout{"timeout",
                          cl::desc("Give up after this long (default 60)"),
                          cl::value_desc("seconds"),
                          cl::init(ProcessLimits().Seconds), cl::cat(Group)};
  NumberFlag<unsigned> MaxDepth{"max-depth",
                                cl::desc("Grow the depth no further"),
                                cl::value_desc("k"), cl::cat(Group)};
  cl::opt<std::string> Expect{"expect", cl::desc("Exit 2 on any other verdict"),
                              cl::value_desc("verdict"), cl::cat(Group)};

  NumberFlag<unsigned> Threads{"j",
                               cl::desc("Threads of the search (default 1)"),
                               cl::value_desc("n"),
                               cl::Prefix,
                               cl::init(1),
                               cl::cat(Group)};
  NumberFlag<unsigned long long> MaxTicks{
      "max-ticks", cl::desc("Give up the search after this much work"),
      cl::value_desc("n"), cl::cat(Group)};
  cl::opt<bool> Json{"json", cl::desc("Print the result as JSON"),
                     cl::cat(Group)};
  cl::opt<std::string> Certificate{
      "certificate", cl::desc("Write the proof, for unreal-check"),
      cl::value_desc("file"), cl::cat(Group)};
  cl::opt<std::string> Protocol{
      "protocol", cl::desc("Write the protocol: AIGER for .aag, else .cle"),
      cl::value_desc("file"), cl::cat(Group)};
  cl::opt<bool> Synthesize{"synthesize",
                           cl::desc("Look for a protocol too (default true)"),
                           cl::init(true), cl::cat(Group)};
  cl::list<std::string> Only{"only", cl::desc("Run just these engines"),
                             cl::value_desc("engine,..."), cl::CommaSeparated,
                             cl::cat(Group)};
  cl::list<std::string> Without{
      "without", cl::desc("Run all engines but these"),
      cl::value_desc("engine,..."), cl::CommaSeparated, cl::cat(Group)};
  cl::opt<bool> KeepGoing{
      "keep-going",
      cl::desc("After a bug, go on until every guarantee is decided"),
      cl::cat(Group)};
  cl::opt<bool> Repair{
      "repair",
      cl::desc("After UNREALIZABLE, look for small changes that help"),
      cl::cat(Group)};
  cl::opt<std::string> Report{"report",
                              cl::desc("Write the result as an HTML page"),
                              cl::value_desc("file"), cl::cat(Group)};

  std::string Tables = tableHelp("Formats", emitters()) +
                       tableHelp("Solvers", backends()) +
                       tableHelp("Engines", engines());
  cl::extrahelp TableHelp{Tables};
};
} // namespace

static Expected<Verdict> parseVerdict(StringRef Text) {
  for (Verdict V :
       {Verdict::Unrealizable, Verdict::Realizable, Verdict::Unknown})
    if (Text.equals_insensitive(spelling(V)))
      return V;
  return makeError("-expect takes UNREALIZABLE, REALIZABLE or UNKNOWN, not '" +
                   Text + "'");
}

Error CompileFlags::readEmitter(CompileJob &Work) const {
  for (const cl::Option *Solving : std::initializer_list<const cl::Option *>{
           &Solver, &SolverPath, &MaxDepth, &Expect, &Json, &Certificate,
           &Protocol, &Report, &Repair, &KeepGoing})
    if (Error Failure = checkExclusive(Emit, *Solving))
      return Failure;
  if (Error Failure = lookUp(emitters(), Emit, "format").moveInto(Work.Emit))
    return Failure;
  if (Guided && Work.Emit->From == Stage::Source && !Work.Emit->Unroll)
    return makeError("-guided needs a query, and -emit=" + Emit + " is none");
  return Guided ? readLimits(Work.Solving) : Error::success();
}

Error CompileFlags::readEngines(EngineSet &Chosen) const {
  for (const std::string &Name : llvm::concat<const std::string>(Only, Without))
    if (Error Failure = lookUp(engines(), Name, "engine").takeError())
      return Failure;
  llvm::erase_if(Chosen, [&](const EngineRow &Row) {
    return (!Only.empty() && !llvm::is_contained(Only, Row.Name)) ||
           llvm::is_contained(Without, Row.Name);
  });
  return Chosen.empty() ? makeError("-only and -without leave no engine")
                        : Error::success();
}

Error CompileFlags::readLimits(SolveOptions &Options) const {
  if (!(Timeout > 0))
    return makeError("-timeout must be more than 0 seconds");
  Options.Solver = {SolverPath, {Timeout, Memory}};
  Options.MaxDepth = given(MaxDepth);
  Options.Threads = Threads;
  Options.MaxTicks = given(MaxTicks);
  Options.Synthesizes = Synthesize;
  Options.KeepsGoing = KeepGoing;
  Options.Guided = Guided;
  if (Error Failure = joinErrors(checkRange(Threads, MostThreads),
                                 readEngines(Options.Engines)))
    return Failure;
  return joinErrors(checkRange(Memory, UINT_MAX),
                    joinErrors(checkRange(MaxDepth, limits::LookAhead),
                               checkExclusive(Shared.Depth, MaxDepth)));
}

Error CompileFlags::readSolver(CompileJob &Work) const {
  if (given(Expect))
    if (Error Failure = parseVerdict(Expect).moveInto(Work.Expect))
      return Failure;
  if (Error Failure = readLimits(Work.Solving))
    return Failure;
  Work.Json = Json;
  Work.Solving.Repairs = Repair;
  Work.Certificate = given(Certificate);
  Work.Protocol = given(Protocol);
  Work.Report = given(Report);

  // Bounds on the runs, or a program, ask for a query and an outside solver.
  bool AsksForQuery =
      Work.Lowering.Paths || Work.Lowering.Branches || given(SolverPath);
  bool Restricts =
      Guided || Work.Lowering.HoldInputs || Work.Lowering.Unlimited;
  std::string Name = given(Solver).value_or(
      AsksForQuery || Restricts ? "depqbf" : Solver.getValue());
  if (Error Failure = lookUp(backends(), Name, "solver").moveInto(Work.Solver))
    return Failure;
  bool Searches = Work.Solver->Solve == solveWithSearch;
  if (Searches && AsksForQuery)
    return makeError("the search takes no -paths, -branch or -solver-path");
  if (Searches && Restricts)
    return makeError("the search takes no -guided, -hold-inputs or -unlimited");
  if (!Searches && (Work.Certificate || Work.Protocol || Repair))
    return makeError(Twine(Work.Certificate ? "-certificate"
                           : Work.Protocol  ? "-protocol"
                                            : "-repair") +
                     " needs the search, but the solver is " + Name);
  return Error::success();
}

Error CompileFlags::read(CompileJob &Work) const {
  if (Error Failure = OwnMemory.apply())
    return Failure;
  if (Timeout > 0 && (!given(Emit) || given(Timeout)))
    Work.Seconds = Timeout;
  if (Error Failure = Shared.read(Work, {&Certificate, &Protocol, &Report},
                                  Reading.behaviourFiles()))
    return Failure;
  if (Error Failure = Reading.read(Work.Frontend))
    return Failure;
  if (const PassOptions &Own = Work.Lowering;
      Guided && (Own.Depth || Own.Paths || Own.Branches || Own.Interleave ||
                 Own.HoldInputs || Own.Unlimited))
    return makeError(
        "-guided takes all bounds from the search's proof, so give none");
  return given(Emit) ? readEmitter(Work) : readSolver(Work);
}

int main(int Argc, char **Argv) {
  return runTool("unrealc", [&]() -> Expected<ExitCode> {
    CompileFlags Flags;
    cl::ParseCommandLineOptions(Argc, Argv,
                                "Finds a protocol for a distributed system, or "
                                "proves that none exists\n");
    CompileJob Work;
    if (Error Failure = Flags.read(Work))
      return Failure;
    warnOfIgnoredFlags(Work);
    return compile(Work);
  });
}
