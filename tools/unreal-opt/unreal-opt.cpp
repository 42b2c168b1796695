//===- unreal-opt.cpp - Run passes on printed IR --------------------------===//

#include "JobFlags.h"
#include "Tool.h"

#include "unrealc/Driver/Table.h"

using namespace unrealc;

int main(int Argc, char **Argv) {
  return runTool("unreal-opt", [&]() -> Expected<ExitCode> {
    JobFlags Shared;
    cl::list<std::string> Names("passes",
                                cl::desc("The passes to run, in order"),
                                cl::value_desc("pass,..."), cl::CommaSeparated);
    cl::opt<std::string> Emit("emit", cl::desc("Lower the result to a format"),
                              cl::value_desc("format"));
    std::string Formats = tableHelp("Formats", emitters());
    cl::extrahelp FormatHelp(Formats);
    cl::ParseCommandLineOptions(Argc, Argv, "Runs passes on printed IR\n");

    Job Work;
    if (Error Failure = Shared.read(Work))
      return Failure;
    if (Emit.getNumOccurrences() != 0)
      if (Error Failure =
              lookUp(emitters(), Emit, "format").moveInto(Work.Emit))
        return Failure;
    Expected<std::vector<const Pass *>> Passes = lookUpPasses(Names);
    if (!Passes)
      return Passes.takeError();
    return optimize(Work, *Passes);
  });
}
