//===- VerifyArchitecture.cpp - Architecture invariants -------------------===//

#include "Checks.h"
#include "FaultChecker.h"
#include "Parts.h"

namespace unrealc {
namespace {

class ArchitectureVerifier {
public:
  explicit ArchitectureVerifier(const Architecture &Arch);
  Error run();

private:
  template <typename T>
  Error checkDeclared(Part Kind, StringRef Noun, const std::vector<T> &Items,
                      Flaw (ArchitectureVerifier::*FlawOf)(unsigned));
  Flaw signal(SignalId Id);
  Flaw output(SignalId Id) const;
  Flaw process(unsigned Index);
  Flaw deps(const Process &P) const;
  Flaw scenario(unsigned Index);
  Flaw wires(const Scenario &S) const;
  Flaw partitionedScenario(const Scenario &S);
  Flaw requirements(const Scenario &S);

  bool exists(SignalId Id) const { return Id < Arch.Signals.size(); }
  bool is(SignalId Id, SignalKind Kind) const {
    return exists(Id) && Arch.Signals[Id].Kind == Kind;
  }
  std::string name(SignalId Id) const {
    return exists(Id) ? "'" + Arch.Signals[Id].Name + "'"
                      : "a signal out of range";
  }

  const Architecture &Arch;
  FormulaChecker Formulas;
  /// By signal: the process that lists it among its writes.
  std::vector<unsigned> WrittenBy;
  FaultChecker Faults;
};

} // namespace

static std::vector<bool> selectorsOf(const Architecture &Arch) {
  std::vector<bool> Selectors;
  for (const Signal &S : Arch.Signals)
    Selectors.push_back(S.Kind == SignalKind::Selector);
  return Selectors;
}

ArchitectureVerifier::ArchitectureVerifier(const Architecture &Arch)
    : Arch(Arch), Formulas(selectorsOf(Arch)),
      WrittenBy(Arch.Signals.size(), NoIndex), Faults(Arch) {}

template <typename T>
Error ArchitectureVerifier::checkDeclared(
    Part Kind, StringRef Noun, const std::vector<T> &Items,
    Flaw (ArchitectureVerifier::*FlawOf)(unsigned)) {
  llvm::DenseSet<StringRef> Names(Items.size());
  return checkNamed(Kind, Noun, Items, [&](unsigned Index) -> Flaw {
    if (!Names.insert(Items[Index].Name).second)
      return "is declared twice";
    return (this->*FlawOf)(Index);
  });
}

Flaw ArchitectureVerifier::output(SignalId Id) const {
  const Signal &S = Arch.Signals[Id];
  if (WrittenBy[Id] == NoIndex)
    return "is an output that no process writes";
  if (S.Writer != WrittenBy[Id])
    return "names a writer other than the process that writes it";
  if (S.StartsLow && Arch.Processes[S.Writer].Mealy)
    return "starts low, but its process is Mealy";
  return {};
}

Flaw ArchitectureVerifier::signal(SignalId Id) {
  const Signal &S = Arch.Signals[Id];
  if (Arch.Partitioned &&
      (is(Id, SignalKind::Link) || is(Id, SignalKind::Control)))
    return "is of a kind that exists only before partition";
  if (!Arch.Partitioned &&
      (is(Id, SignalKind::Selector) || is(Id, SignalKind::Defined)))
    return "is of a kind that exists only after partition";
  if (S.Definition && !is(Id, SignalKind::Defined))
    return "has a definition, but is not a defined signal";
  if (S.Fixed && (Arch.Partitioned ||
                  (!is(Id, SignalKind::Control) && !is(Id, SignalKind::Input))))
    return "is fixed, but is no input or control bit before partition";
  if (is(Id, SignalKind::Output))
    return output(Id);
  if (S.Writer != NoIndex)
    return "has a writer, but is not an output";
  if (S.StartsLow)
    return "starts low, but is not an output";
  if (is(Id, SignalKind::Defined))
    return Formulas.definition(S.Definition, Id);
  return {};
}

Flaw ArchitectureVerifier::deps(const Process &P) const {
  for (SignalId Id : P.Deps)
    if (!is(Id, SignalKind::Input) && !is(Id, SignalKind::Selector))
      return "depends on " + name(Id) + ", which is no input or selector";
  if (std::adjacent_find(P.Deps.begin(), P.Deps.end(),
                         std::greater_equal<>()) != P.Deps.end())
    return "has deps that are not in order of declaration";
  return {};
}

Flaw ArchitectureVerifier::process(unsigned Index) {
  const Process &P = Arch.Processes[Index];
  for (SignalId Id : P.Reads) {
    if (!exists(Id))
      return "reads " + name(Id);
    if (is(Id, SignalKind::Output))
      return "reads output " + name(Id) + " without a link";
  }
  for (SignalId Id : P.Writes) {
    if (!is(Id, SignalKind::Output))
      return "writes " + name(Id) + ", which is not an output";
    if (std::exchange(WrittenBy[Id], Index) != NoIndex)
      return "writes " + name(Id) + ", which is written already";
  }
  return deps(P);
}

Flaw ArchitectureVerifier::wires(const Scenario &S) const {
  SignalId Least = 0;
  for (const Wire &W : S.Wires) {
    if (!is(W.Link, SignalKind::Link))
      return "wires " + name(W.Link) + ", which is not a link";
    if (W.Link < Least)
      return "wires " + name(W.Link) +
             (W.Link + 1 == Least ? " twice" : " out of order");
    Least = W.Link + 1;
    if (!is(W.Source, SignalKind::Output))
      return "has a wire from " + name(W.Source) + ", which is not an output";
  }
  return {};
}

Flaw ArchitectureVerifier::partitionedScenario(const Scenario &S) {
  if (!S.Wires.empty() || !S.Faults.empty() || !S.Budgets.empty())
    return "has wires or faults after partition";
  for (SignalId Id : S.Recovering)
    if (!exists(Id))
      return "waits for " + name(Id) + " to recover";
  return Formulas.path(S.Path);
}

Flaw ArchitectureVerifier::requirements(const Scenario &S) {
  for (const Requirement &R :
       llvm::concat<const Requirement>(S.Assumptions, S.Guarantees))
    if (Flaw Found = Formulas.future(R.Condition, "a requirement"))
      return Found;
  return {};
}

Flaw ArchitectureVerifier::scenario(unsigned Index) {
  const Scenario &S = Arch.Scenarios[Index];
  if (Flaw Found = requirements(S))
    return Found;
  if (Arch.Partitioned)
    return partitionedScenario(S);
  if (S.Path || !S.Recovering.empty())
    return "has a path condition or recovering signals before partition";
  if (Flaw Found = wires(S))
    return Found;
  return Faults.check(S);
}

Error ArchitectureVerifier::run() {
  if (Arch.HasDeps && !Arch.Partitioned)
    return invalid(Part::Module, 0,
                   "the architecture has deps, but is not partitioned");
  if (Error E = checkDeclared(Part::Process, "process", Arch.Processes,
                              &ArchitectureVerifier::process))
    return E;
  if (Error E = checkDeclared(Part::Variable, "signal", Arch.Signals,
                              &ArchitectureVerifier::signal))
    return E;
  if (Error E = checkDeclared(Part::Scenario, "scenario", Arch.Scenarios,
                              &ArchitectureVerifier::scenario))
    return E;
  if (Error E = checkWords(Arch))
    return E;
  if (Error E = checkUsesOfWords(Arch))
    return E;
  if (Error E = checkRules(Arch))
    return E;
  if (Error E = checkNoSameStepCycle(Arch))
    return E;
  return Arch.HasDeps ? checkDeps(Arch) : Error::success();
}

Error verify(const Architecture &Arch) {
  return ArchitectureVerifier(Arch).run();
}

} // namespace unrealc
