//===- JobFlags.cpp - Options of unrealc and unreal-opt -------------------===//

#include "JobFlags.h"
#include "OutputFlags.h"

#include "unrealc/Driver/Table.h"
#include "unrealc/Support/Limits.h"
#include "unrealc/Support/Log.h"

#include "llvm/ADT/StringExtras.h"

using namespace unrealc;

Error unrealc::checkRange(const NumberFlag<unsigned> &Flag, unsigned Most) {
  if (given(Flag) && (Flag < 1 || Flag > Most))
    return makeError("-" + Flag.ArgStr + " must be from 1 to " + Twine(Most));
  return Error::success();
}

Error unrealc::checkExclusive(const cl::Option &First,
                              const cl::Option &Second) {
  if (First.getNumOccurrences() && Second.getNumOccurrences())
    return makeError("-" + First.ArgStr + " and -" + Second.ArgStr +
                     " cannot be used together");
  return Error::success();
}

Expected<std::vector<const Pass *>>
unrealc::lookUpPasses(const cl::list<std::string> &Names) {
  std::vector<const Pass *> Found;
  for (const std::string &Name : Names) {
    if (Name.empty())
      continue;
    Expected<const Pass *> P = lookUp(passes(), Name, "pass");
    if (!P)
      return P.takeError();
    Found.push_back(*P);
  }
  return Found;
}

Error JobFlags::readBounds(PassOptions &Options) const {
  if (Error Failure = checkRange(Depth, limits::LookAhead))
    return Failure;
  if (Error Failure = checkRange(Paths, limits::Branches))
    return Failure;
  Options.Depth = given(Depth);
  Options.Paths = given(Paths);
  Options.Interleave = Interleave;
  Options.HoldInputs = HoldInputs;
  Options.Unlimited = Unlimited;
  if (Branch.empty())
    return Error::success();

  std::vector<std::string> Lists(Branch.begin(), Branch.end());
  llvm::erase_value(Lists, "");
  Expected<std::vector<Branching>> Items =
      parseBranches(llvm::join(Lists, ","));
  if (!Items)
    return Items.takeError();
  Options.Branches = std::move(*Items);
  return checkExclusive(Paths, Branch);
}

void JobFlags::readSwitches(PassOptions &Options) const {
  Options.FixStart = !NoFixStart;
  Options.Prune = !NoPrune;
  Options.PruneQbf = !NoPruneQbf;
  Options.ShareStart = !NoShareStart;
  Options.ShareGates = !NoShareGates;
  Options.Tseitin.ByPolarity = !NoPolarity;
  Options.Tseitin.ScopeGates = !NoGateScoping;
}

Error JobFlags::readTrace(TraceOptions &Trace) const {
  Expected<std::vector<const Pass *>> Shown = lookUpPasses(PrintAfter);
  if (!Shown)
    return Shown.takeError();
  Trace = {PrintAfterAll, *Shown, TimePasses, Statistics};
  if (Verbose)
    enableLog();
  return Error::success();
}

Error JobFlags::read(Job &Work,
                     ArrayRef<const cl::opt<std::string> *> OtherOutputs,
                     std::vector<std::string> Inputs) const {
  Work.Input = Input;
  Work.Output = Output;
  if (Input.empty())
    return makeError("no input file; see -help");
  SmallVector<const cl::opt<std::string> *> Outputs{&Output};
  llvm::append_range(Outputs, OtherOutputs);
  Inputs.push_back(Work.Input);
  if (Error Failure = checkOutputs(Inputs, Outputs))
    return Failure;
  readSwitches(Work.Lowering);
  if (Error Failure = readBounds(Work.Lowering))
    return Failure;
  return readTrace(Work.Trace);
}
