//===- unreal-opt.cpp - Run passes on printed IR --------------------------===//

#include "JobFlags.h"
#include "Tool.h"

using namespace unrealc;

int main(int Argc, char **Argv) {
  return runTool("unreal-opt", [&]() -> Expected<ExitCode> {
    JobFlags Shared;
    cl::list<std::string> Names("passes",
                                cl::desc("The passes to run, in order"),
                                cl::value_desc("pass,..."), cl::CommaSeparated);
    cl::ParseCommandLineOptions(Argc, Argv, "Runs passes on printed IR\n");

    Job Work;
    if (Error Failure = Shared.read(Work))
      return Failure;
    Expected<std::vector<const Pass *>> Passes = lookUpPasses(Names);
    if (!Passes)
      return Passes.takeError();
    return optimize(Work, *Passes);
  });
}
