//===- WriteCertificate.cpp - Counterexamples to JSON ---------------------===//

#include "unrealc/Certificate/Certificate.h"

#include "Format.h"
#include "Invariant.h"
#include "Values.h"
#include "unrealc/IR/Induction.h"

namespace unrealc {

namespace json = llvm::json;

static json::Value choiceToJson(const Architecture &Arch, const Run &R,
                                SignalId Word, unsigned Step) {
  Choice C = R.choice(Word, Step);
  if (C.isConstant())
    return certificate::valueToJson(Arch.typeOf(Word),
                                    R.code(Arch, Word, Step));
  json::Object Copy{{"copy", Arch.nameOf(C.Signal).str()}, {"run", C.Run + 1}};
  if (C.Delay != 0)
    Copy["delay"] = C.Delay;
  if (C.Inverted)
    Copy["inverted"] = true;
  return Copy;
}

/// Visits each word that is not low throughout, in the order of declaration.
static void
forEachChosen(const Architecture &Arch, const Run &R, unsigned Depth,
              function_ref<void(const std::string &, json::Value)> Visit) {
  SignalId Word = NoIndex;
  for (const auto &[Id, Chosen] : R.Choices) {
    if (Arch.wordOf(Id) == Word ||
        llvm::all_of(ArrayRef<Choice>(Chosen).take_front(Depth),
                     std::mem_fn(&Choice::isLow)))
      continue;
    Word = Arch.wordOf(Id);
    json::Array Steps;
    for (unsigned Step = 0; Step < Depth; ++Step)
      Steps.push_back(choiceToJson(Arch, R, Word, Step));
    Visit(Arch.nameOf(Word).str(), std::move(Steps));
  }
}

json::Array runsToJson(const Architecture &Arch, const Counterexample &Proof) {
  json::Array Runs;
  for (const Run &R : Proof.Runs) {
    json::Object Choices;
    forEachChosen(Arch, R, Proof.Depth,
                  [&](const std::string &Name, json::Value Steps) {
                    Choices[Name] = std::move(Steps);
                  });
    Runs.push_back(json::Object{{"scenario", Arch.Scenarios[R.Scenario].Name},
                                {"choices", std::move(Choices)}});
  }
  return Runs;
}

static json::Value transitionToJson(const Architecture &Arch,
                                    const Transition &T) {
  json::Array Guard;
  for (const GuardLiteral &L : T.Guard)
    Guard.push_back(json::Object{
        {"signal", Arch.nameOf(L.Signal).str()},
        {"run", L.Run + 1},
        {"is", certificate::conditionToJson(Arch, L.Signal, L.High)}});
  return json::Object{{"if", std::move(Guard)}, {"next", T.Next}};
}

json::Array machineToJson(const Architecture &Arch,
                          const Counterexample &Proof) {
  json::Array States;
  for (const std::vector<Transition> &Leaving : Proof.Transitions) {
    json::Array Transitions;
    for (const Transition &T : Leaving)
      Transitions.push_back(transitionToJson(Arch, T));
    States.push_back(std::move(Transitions));
  }
  return States;
}

static void writeMachine(const json::Array &States, json::OStream &Out) {
  for (const json::Value &State : States)
    Out.array([&] {
      for (const json::Value &T : *State.getAsArray())
        Out.rawValue([&](raw_ostream &OS) { OS << T; });
    });
}

static void writeRun(const Architecture &Arch, const Run &R, unsigned Depth,
                     json::OStream &Out) {
  auto WriteOnOneLine = [&](const std::string &Name, const json::Value &Steps) {
    Out.attributeBegin(Name);
    Out.rawValue([&](raw_ostream &OS) { OS << Steps; });
    Out.attributeEnd();
  };
  Out.object([&] {
    Out.attribute("scenario", Arch.Scenarios[R.Scenario].Name);
    Out.attributeObject("choices",
                        [&] { forEachChosen(Arch, R, Depth, WriteOnOneLine); });
  });
}

void writeInduction(const Architecture &Arch, const Counterexample &Proof,
                    json::OStream &Out) {
  Out.attributeBegin("run");
  writeRun(Arch, Proof.Runs[0], Proof.Depth, Out);
  Out.attributeEnd();
  Out.attributeBegin("invariant");
  Out.rawValue([&](raw_ostream &OS) {
    OS << certificate::invariantToJson(Arch, Proof.Inductive->Invariant);
  });
  Out.attributeEnd();
  for (Induction::Part Which : Induction::Parts)
    Out.attributeObject(Induction::nameOf(Which), [&] {
      const Counterexample &Helpers = Proof.Inductive->Helpers[Which];
      Out.attribute("states", Helpers.Depth);
      Out.attributeArray("runs", [&] {
        for (const Run &R : Helpers.Runs)
          writeRun(Arch, R, Helpers.Depth, Out);
      });
    });
}

void writeCertificate(const Architecture &Arch, const Counterexample &Proof,
                      raw_ostream &OS) {
  json::OStream Out(OS, /*IndentSize=*/2);
  Out.object([&] {
    Out.attribute("format", certificate::FormatName);
    if (Proof.Inductive || Proof.Play) {
      Out.attribute("version", std::max(Arch.formatVersion(),
                                        certificate::NewKindsVersion));
      Out.attribute("kind", Proof.Play ? certificate::StrategyKind
                                       : certificate::InductionKind);
      return (Proof.Play ? writeStrategy : writeInduction)(Arch, Proof, Out);
    }
    Out.attribute(
        "version",
        std::max(Arch.formatVersion(),
                 Proof.CountsUnfairRuns ? certificate::UnfairRunsVersion : 1));
    bool IsInfinite = Proof.isInfinite();
    Out.attribute("kind", IsInfinite ? certificate::InfiniteKind
                                     : certificate::PrefixKind);
    if (IsInfinite)
      Out.attributeArray(
          "machine", [&] { writeMachine(machineToJson(Arch, Proof), Out); });
    else
      Out.attribute("depth", Proof.Depth);
    Out.attributeArray("runs", [&] {
      for (const Run &R : Proof.Runs)
        writeRun(Arch, R, Proof.Depth, Out);
    });
  });
  OS << '\n';
}

} // namespace unrealc
