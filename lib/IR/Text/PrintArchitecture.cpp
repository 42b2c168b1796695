//===- PrintArchitecture.cpp - An architecture as text --------------------===//

#include "Printer.h"
#include <llvm/ADT/SetVector.h>

namespace unrealc {

static std::vector<Formula> formulasOf(const Architecture &Arch) {
  std::vector<Formula> Roots;
  for (const Signal &S : Arch.Signals)
    Roots.insert(Roots.end(), {S.Definition, S.Given.Value});
  for (const Scenario &S : Arch.Scenarios)
    Roots.push_back(S.Path);
  llvm::append_range(Roots, Arch.requirements());
  return Roots;
}

static void printEnumeration(const ValueType &Type, raw_ostream &OS) {
  OS << "enum " << spellName(Type.Name) << " = ";
  llvm::interleaveComma(Type.Enumerators, OS,
                        [&](StringRef Name) { OS << spellName(Name); });
  OS << ";\n";
}

static void printType(const ValueType &Type, raw_ostream &OS) {
  if (Type.What == ValueType::Message)
    OS << " message";
  else if (Type.What != ValueType::Bool)
    OS << (Type.What == ValueType::Range ? " range " : " enum ")
       << spellName(Type.spelling());
}

static void printSignal(const Architecture &Arch, const Signal &S,
                        raw_ostream &OS) {
  OS << spelling(S.Kind) << ' ' << spellName(S.Name);
  if (S.Type < Arch.Types.size())
    printType(Arch.Types[S.Type], OS);
  if (S.Bit != 0)
    OS << " bit " << S.Bit;
  if (S.Fixed)
    OS << " fixed";
  if (S.StartsLow)
    OS << " starts_low";
  if (S.Given.StartsHigh)
    OS << " starts_high";
  if (S.Private)
    OS << " private";
  if (!S.Subject.empty())
    OS << " subject " << spellName(S.Subject);
  if (S.Rank != 0)
    OS << " rank " << S.Rank;
  OS << ";\n";
}

static void printProcess(const Architecture &Arch, const Process &P,
                         Printer &Out, raw_ostream &OS) {
  OS << "process " << spellName(P.Name) << (P.Mealy ? " mealy" : "");
  if (P.SameAs < Arch.Processes.size())
    OS << " same_as " << spellName(Arch.Processes[P.SameAs].Name);
  OS << " {\n";
  Out.list("  reads", P.Reads);
  Out.list("  writes", P.Writes);
  Out.list("  deps", P.Deps);
  OS << "}\n";
}

static void printFault(const Fault &F, Printer &Out, raw_ostream &OS) {
  OS << "  fault " << Out.variable(F.Signal) << ' ' << F.Type->Word;
  if (F.Lasts != &permanent() && F.Lasts != &perStep())
    OS << ' ' << F.durationText();
  if (F.Budget != NoIndex)
    OS << " budget " << F.Budget + 1;
  if (F.Pick != NoIndex)
    OS << " if " << Out.variable(F.Pick);
  if (!F.Unheard.empty()) {
    OS << " unheard ";
    Out.variables(F.Unheard);
  }
  OS << ";\n";
}

static void printWiring(const Scenario &S, Printer &Out, raw_ostream &OS) {
  for (const FaultBudget &B : S.Budgets)
    OS << "  budget " << B.Limit << (B.PerStep ? " per_step" : "") << ";\n";
  for (const Fault &F : S.Faults)
    printFault(F, Out, OS);
  for (const Wire &W : S.Wires) {
    OS << "  wire " << Out.variable(W.Link) << " = " << Out.variable(W.Source);
    for (const Strike &X : S.strikesOn(W.Link)) {
      OS << " unless " << Out.variable(X.When);
      if (X.Fault < S.Faults.size() && S.Faults[X.Fault].Pick != NoIndex)
        OS << " if " << Out.variable(S.Faults[X.Fault].Pick);
    }
    OS << ";\n";
  }
}

static void printScenario(const Scenario &S, Printer &Out, raw_ostream &OS) {
  OS << "scenario " << spellName(S.Name) << " {\n";
  printWiring(S, Out, OS);
  if (S.Path && !S.Path.is(Op::True))
    Out.statement("  path", S.Path);
  Out.list("  recovering", S.Recovering);
  for (const Requirement &R : S.Assumptions)
    Out.statement("  assume", R.Condition);
  for (const Requirement &R : S.Guarantees)
    Out.statement("  guarantee", R.Condition);
  OS << "}\n";
}

void print(const Architecture &Arch, raw_ostream &OS) {
  std::vector<std::string> Names;
  for (const Signal &S : Arch.Signals)
    Names.push_back(spellName(S.Name));
  Printer Out(OS, "architecture", std::move(Names), Arch.formatVersion());
  if (Arch.Weakened)
    OS << "weakened;\n";
  if (Arch.Partitioned)
    OS << "partitioned;\n";
  if (Arch.HasDeps)
    OS << "has_deps;\n";
  llvm::SmallSetVector<unsigned, 4> Used;
  for (const Signal &S : Arch.Signals)
    Used.insert(S.Type);
  for (unsigned Type : Used)
    if (Type < Arch.Types.size() &&
        Arch.Types[Type].What == ValueType::Enumeration)
      printEnumeration(Arch.Types[Type], OS);
  for (const Signal &S : Arch.Signals)
    printSignal(Arch, S, OS);
  for (const Process &P : Arch.Processes)
    printProcess(Arch, P, Out, OS);
  Out.lets(formulasOf(Arch));
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    Out.definition(Id, Arch.Signals[Id].Definition);
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    if (const Rule &Given = Arch.Signals[Id].Given)
      Out.statement((Given.IsNow ? "now " : "next ") + Out.variable(Id) + " =",
                    Given.Value);
  for (const Scenario &S : Arch.Scenarios)
    printScenario(S, Out, OS);
}

} // namespace unrealc
