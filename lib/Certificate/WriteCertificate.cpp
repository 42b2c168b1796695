//===- WriteCertificate.cpp - Counterexamples to JSON ---------------------===//

#include "unrealc/Certificate/Certificate.h"

#include "Format.h"
#include "unrealc/IR/Proof.h"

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

static void writeRuns(const Architecture &Arch, const Counterexample &All,
                      json::OStream &Out) {
  Out.attributeArray("runs", [&] {
    for (const Run &R : All.Runs)
      writeRun(Arch, R, All.Depth, Out);
  });
}

void writeInduction(const Architecture &Arch, const Induction &Proof,
                    json::OStream &Out) {
  Out.attributeBegin("run");
  writeRun(Arch, Proof.Switching, Induction::States, Out);
  Out.attributeEnd();
  Out.attributeBegin("invariant");
  Out.rawValue([&](raw_ostream &OS) {
    OS << certificate::invariantToJson(Arch, Proof.Invariant);
  });
  Out.attributeEnd();
  for (Induction::Part Which : Induction::Parts)
    Out.attributeObject(Induction::nameOf(Which), [&] {
      const Counterexample &Helpers = Proof.Helpers[Which];
      Out.attribute("states", Helpers.Depth);
      writeRuns(Arch, Helpers, Out);
    });
}

void writeCertificate(const Architecture &Arch, const Proof &Claim,
                      raw_ostream &OS) {
  using namespace certificate;
  json::OStream Out(OS, /*IndentSize=*/2);
  auto Begin = [&](StringRef Kind, unsigned Version) {
    Out.attribute("format", FormatName);
    Out.attribute("version", std::max(Arch.formatVersion(), Version));
    Out.attribute("kind", Kind);
  };
  Out.object([&] {
    match(
        Claim,
        [&](const FiniteRuns &Own) {
          Begin(PrefixKind, 1);
          Out.attribute("depth", Own.Depth);
          writeRuns(Arch, Own, Out);
        },
        [&](const InfiniteRuns &Own) {
          Begin(InfiniteKind, Own.CountsUnfairRuns ? UnfairRunsVersion : 1);
          Out.attributeArray(
              "machine", [&] { writeMachine(machineToJson(Arch, Own), Out); });
          writeRuns(Arch, Own, Out);
        },
        [&](const Induction &Own) {
          Begin(InductionKind, NewKindsVersion);
          writeInduction(Arch, Own, Out);
        },
        [&](const Counterplay &Own) {
          Begin(StrategyKind, NewKindsVersion);
          writeStrategy(Arch, Own, Out);
        });
  });
  OS << '\n';
}

} // namespace unrealc
