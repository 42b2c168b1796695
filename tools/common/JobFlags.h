//===- JobFlags.h - Options of unrealc and unreal-opt -----------*- C++ -*-===//

#ifndef UNREALC_TOOLS_COMMON_JOBFLAGS_H
#define UNREALC_TOOLS_COMMON_JOBFLAGS_H

#include "Tool.h"

#include "unrealc/Driver/Driver.h"

#include "llvm/Support/CommandLine.h"
#include "llvm/Support/FormatVariadic.h"

namespace unrealc {

/// The value of \p Flag, if it was given.
template <typename T, typename Parser>
std::optional<T> given(const cl::opt<T, false, Parser> &Flag) {
  if (Flag.getNumOccurrences() == 0)
    return std::nullopt;
  return Flag.getValue();
}

/// Fails if \p Flag was given a value that is not from 1 to \p Most.
Error checkRange(const NumberFlag<unsigned> &Flag, unsigned Most);

/// Fails if both options were given.
Error checkExclusive(const cl::Option &First, const cl::Option &Second);

/// A section of `-help` that lists the rows of \p Table.
template <typename Row>
std::string tableHelp(StringRef Title, ArrayRef<Row> Table) {
  std::string Text = "\n" + Title.str() + ":\n";
  for (const Row &R : Table)
    Text += llvm::formatv("  {0,-16} - {1}\n", R.Name, R.Description);
  return Text;
}

class JobFlags {
public:
  /// Fills \p Work from the parsed command line, and turns on the log if asked.
  /// \p OtherOutputs are the program's own options that name files to write,
  /// and \p Inputs the further files that it reads.
  Error read(Job &Work,
             ArrayRef<const cl::opt<std::string> *> OtherOutputs = {},
             std::vector<std::string> Inputs = {}) const;

private:
  Error readBounds(PassOptions &Options) const;
  void readSwitches(PassOptions &Options) const;
  Error readTrace(TraceOptions &Trace) const;

  cl::OptionCategory BoundGroup{"Bounds"};
  cl::OptionCategory SwitchGroup{"Optimisations"};
  cl::OptionCategory TraceGroup{"Tracing, on standard error"};

  cl::opt<std::string> Input{cl::Positional, cl::desc("FILE")};
  cl::opt<std::string> Output{"o",
                              cl::desc("Write here, not to standard output"),
                              cl::value_desc("file"), cl::init("-")};

public:
  NumberFlag<unsigned> Depth{"depth", cl::desc("Look at steps 0 to k-1"),
                             cl::value_desc("k"), cl::cat(BoundGroup)};

private:
  NumberFlag<unsigned> Paths{
      "paths", cl::desc("Compare n runs, each free in all choices"),
      cl::value_desc("n"), cl::cat(BoundGroup)};
  cl::list<std::string> Branch{
      "branch", cl::desc("Give the choices of a signal 2^k copies"),
      cl::value_desc("[scenario.]signal=k,..."), cl::cat(BoundGroup)};
  cl::opt<bool> Interleave{
      "interleave", cl::desc("Let choices wait for the outputs of their step"),
      cl::cat(BoundGroup)};

  cl::opt<bool> HoldInputs{"hold-inputs",
                           cl::desc("Keep each input at its first value"),
                           cl::cat(BoundGroup)};
  cl::opt<bool> Unlimited{"unlimited",
                          cl::desc("Take each link as a message of any width"),
                          cl::cat(BoundGroup)};

  cl::opt<bool> NoFixStart{"no-fix-start", cl::desc("Skip fix-start"),
                           cl::cat(SwitchGroup)};
  cl::opt<bool> NoPrune{"no-prune", cl::desc("Skip prune"),
                        cl::cat(SwitchGroup)};
  cl::opt<bool> NoPruneQbf{"no-prune-qbf", cl::desc("Skip prune-qbf"),
                           cl::cat(SwitchGroup)};
  cl::opt<bool> NoShareStart{
      "no-share-start", cl::desc("Give each run its own outputs at step 0"),
      cl::cat(SwitchGroup)};
  cl::opt<bool> NoShareGates{"no-share-gates",
                             cl::desc("Share no gates among path conditions"),
                             cl::cat(SwitchGroup)};
  cl::opt<bool> NoPolarity{"no-polarity",
                           cl::desc("Define each gate in both directions"),
                           cl::cat(SwitchGroup)};
  cl::opt<bool> NoGateScoping{"no-gate-scoping",
                              cl::desc("Quantify all gates innermost"),
                              cl::cat(SwitchGroup)};

  cl::opt<bool> PrintAfterAll{"print-after-all",
                              cl::desc("Print the IR after each pass"),
                              cl::cat(TraceGroup)};
  cl::list<std::string> PrintAfter{
      "print-after", cl::desc("Print the IR after these passes"),
      cl::value_desc("pass,..."), cl::CommaSeparated, cl::cat(TraceGroup)};
  cl::opt<bool> TimePasses{"time-passes",
                           cl::desc("Print the time of each pass"),
                           cl::cat(TraceGroup)};
  cl::opt<bool> Statistics{"stats",
                           cl::desc("Print the IR's size after each pass"),
                           cl::cat(TraceGroup)};
  cl::opt<bool> Verbose{"v", cl::desc("Log each step"), cl::cat(TraceGroup)};

  std::string PassList = tableHelp("Passes", passes());
  cl::extrahelp PassHelp{PassList};
};

/// The passes with these \p Names.
Expected<std::vector<const Pass *>>
lookUpPasses(const cl::list<std::string> &Names);

} // namespace unrealc

#endif // UNREALC_TOOLS_COMMON_JOBFLAGS_H
