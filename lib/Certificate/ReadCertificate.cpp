//===- ReadCertificate.cpp - Counterexamples from JSON --------------------===//

#include "unrealc/Certificate/Certificate.h"

#include "Reading.h"
#include "unrealc/IR/Proof.h"

#include "unrealc/Support/Text.h"

#include "llvm/ADT/StringMap.h"

namespace unrealc {

namespace json = llvm::json;

using namespace certificate;

static Error readRunIndex(const json::Object &Object, unsigned &Into) {
  if (Error Failure = readNumber(Object, "run", 1).moveInto(Into))
    return Failure;
  --Into;
  return Error::success();
}

static Error checkKind(const json::Object &Top) {
  llvm::Optional<StringRef> Kind = Top.getString("kind");
  if (Kind == StringRef(InvariantsKind))
    return makeError(
        "the certificate shows that a protocol is right, and refutes nothing");
  bool IsStrategy = Kind == StringRef(StrategyKind);
  if (IsStrategy || Kind == StringRef(InductionKind))
    return *Top.getNumber("version") < NewKindsVersion
               ? makeError(Twine(IsStrategy ? "a strategy" : "an induction") +
                           " needs version 2")
               : Error::success();
  if (Kind != StringRef(PrefixKind) && Kind != StringRef(InfiniteKind))
    return makeError("'kind' must be '" + PrefixKind + "', '" + InfiniteKind +
                     "', '" + InductionKind + "', '" + StrategyKind + "' or '" +
                     InvariantsKind + "'");
  return Error::success();
}

namespace {

class Reader {
public:
  explicit Reader(const Architecture &Arch) : Arch(Arch) {
    for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
      Signals.add(Arch.nameOf(Id), Id);
    for (unsigned I = 0; I < Arch.Scenarios.size(); ++I)
      Scenarios.add(Arch.Scenarios[I].Name, I);
  }

  Expected<Proof> read(const json::Object &Top);

private:
  Error readCopy(const json::Object &Copy, Choice &Into) const;
  Error readChoice(const json::Value &Value, SignalId Word, Run &Into) const;
  Error readSteps(StringRef Name, const json::Array *Steps, Run &Into) const;
  Error readRun(const json::Object *Object, Run &Into) const;
  Error readTest(const json::Object &Test, GuardLiteral &Into) const;
  Error readLiteral(const json::Object *Object, GuardLiteral &Into) const;
  Error readTransition(const json::Object *Object, Transition &Into) const;
  Error readMachine(const json::Array *States);
  Error readRuns(const json::Array *List, unsigned Before);
  Error readHelpers(const json::Object *Part, unsigned Before);
  Expected<Proof> readInduction(const json::Object &Top);
  Expected<Proof> readStrategy(const json::Object &Top) const;
  StringRef unit() const { return HasStates ? "state" : "step"; }

  const Architecture &Arch;
  Names Signals{"signal"}, Scenarios{"scenario"};
  Counterexample Read;
  bool HasStates = false;
};

} // namespace

Error Reader::readCopy(const json::Object &Copy, Choice &Into) const {
  if (Error Failure = checkKeys(Copy, {"copy", "run", "delay", "inverted"}))
    return Failure;
  if (Error Failure = Signals.read(Copy, "copy").moveInto(Into.Signal))
    return Failure;
  if (Error Failure = readRunIndex(Copy, Into.Run))
    return Failure;
  if (Copy.get("inverted") && !Copy.getBoolean("inverted"))
    return makeError("'inverted' must be true or false");
  Into.Inverted = Copy.getBoolean("inverted").getValueOr(false);
  if (!Copy.get("delay"))
    return Error::success();
  return readNumber(Copy, "delay", 0).moveInto(Into.Delay);
}

/// Appends a step to each bit of \p Word.
Error Reader::readChoice(const json::Value &Value, SignalId Word,
                         Run &Into) const {
  const ValueType &Type = Arch.typeOf(Word);
  if (const json::Object *Object = Value.getAsObject()) {
    Choice Copy;
    if (Error Failure = readCopy(*Object, Copy))
      return Failure;
    for (SignalId Bit : Arch.bitsOf(Word)) {
      Into.Choices[Bit].push_back(Copy);
      ++Copy.Signal;
    }
    return Error::success();
  }
  std::optional<unsigned> Code = valueFromJson(Type, Value);
  if (!Code)
    return makeError("a choice must be " +
                     (Type.What == ValueType::Bool ? "0, 1"
                      : Type.What == ValueType::Message
                          ? "\"silence\", \"noise\""
                          : "a value of " + Type.spelling()) +
                     " or a copy");
  for (SignalId Bit : Arch.bitsOf(Word))
    Into.Choices[Bit].push_back(Choice::constant((*Code >> (Bit - Word)) & 1));
  return Error::success();
}

Error Reader::readSteps(StringRef Name, const json::Array *Steps,
                        Run &Into) const {
  Expected<SignalId> Id = Signals.find(Name);
  if (!Id)
    return Id.takeError();
  if (!Steps || Steps->size() > Read.Depth)
    return makeError("'" + Name + "' must be an array of at most " +
                     counted(Read.Depth, unit()));
  std::vector<Choice> &Chosen = Into.Choices[*Id];
  for (const json::Value &Step : *Steps)
    if (Error Failure = readChoice(Step, *Id, Into))
      return within("'" + Name + (HasStates ? "' in state " : "' at step ") +
                        Twine(Chosen.size()),
                    std::move(Failure));
  return Error::success();
}

Error Reader::readRun(const json::Object *Object, Run &Into) const {
  if (!Object)
    return makeError("a run must be an object");
  if (Error Failure = checkKeys(*Object, {"scenario", "choices"}))
    return Failure;
  if (Error Failure =
          Scenarios.read(*Object, "scenario").moveInto(Into.Scenario))
    return Failure;
  const json::Object *Choices = Object->getObject("choices");
  if (!Choices)
    return makeError("'choices' must be an object");
  for (StringRef Name : keysOf(*Choices))
    if (Error Failure = readSteps(Name, Choices->getArray(Name), Into))
      return Failure;
  return Error::success();
}

Error Reader::readTest(const json::Object &Test, GuardLiteral &Into) const {
  if (Error Failure = Signals.read(Test, "signal").moveInto(Into.Signal))
    return Failure;
  const json::Value *Asked = Test.get("is");
  for (SignalId Bit : Arch.bitsOf(Into.Signal))
    for (bool High : {false, true})
      if (Asked && *Asked == conditionToJson(Arch, Bit, High)) {
        Into = {Bit, 0, High};
        return Error::success();
      }
  return makeError(Arch.Signals[Into.Signal].Type == BoolType
                       ? "'is' must be 0 or 1"
                       : "'is' must list, in order, the values that agree in "
                         "one binary digit of their place in the type");
}

Error Reader::readLiteral(const json::Object *Object,
                          GuardLiteral &Into) const {
  if (!Object)
    return makeError("a condition must be an object");
  if (Error Failure = checkKeys(*Object, {"signal", "run", "is"}))
    return Failure;
  if (Error Failure = readTest(*Object, Into))
    return Failure;
  return readRunIndex(*Object, Into.Run);
}

Error Reader::readTransition(const json::Object *Object,
                             Transition &Into) const {
  if (!Object)
    return makeError("a transition must be an object");
  if (Error Failure = checkKeys(*Object, {"if", "next"}))
    return Failure;
  const json::Array *Guard = Object->getArray("if");
  if (!Guard)
    return makeError("'if' must be an array");
  for (const json::Value &Value : *Guard)
    if (Error Failure =
            readLiteral(Value.getAsObject(), Into.Guard.emplace_back()))
      return Failure;
  return readNumber(*Object, "next", 0).moveInto(Into.Next);
}

Error Reader::readMachine(const json::Array *States) {
  HasStates = true;
  if (!States || States->empty())
    return makeError("'machine' must be an array of at least one state");
  for (const json::Value &State : *States) {
    std::string Place = "state " + std::to_string(Read.Depth++);
    if (!State.getAsArray())
      return makeError(Place + " must be an array of transitions");
    std::vector<Transition> &Leaving = Read.Transitions.emplace_back();
    for (const json::Value &Value : *State.getAsArray())
      if (Error Failure =
              readTransition(Value.getAsObject(), Leaving.emplace_back()))
        return within(Place, std::move(Failure));
  }
  return Error::success();
}

/// The runs are numbered after \p Before others.
Error Reader::readRuns(const json::Array *List, unsigned Before) {
  if (!List)
    return makeError("'runs' must be an array");
  for (const json::Value &Value : *List)
    if (Error Failure = readRun(Value.getAsObject(), Read.Runs.emplace_back()))
      return within("run " + Twine(Before + Read.Runs.size()),
                    std::move(Failure));
  return Error::success();
}

Error Reader::readHelpers(const json::Object *Part, unsigned Before) {
  if (!Part)
    return makeError("an induction needs this part, as an object");
  if (Error Failure = checkKeys(*Part, {"states", "runs"}))
    return Failure;
  if (Error Failure = readNumber(*Part, "states", 1).moveInto(Read.Depth))
    return Failure;
  return readRuns(Part->getArray("runs"), Before);
}

Expected<Proof> Reader::readInduction(const json::Object &Top) {
  HasStates = true;
  Read.Depth = Induction::States;
  Induction Parts;
  if (Error Failure = readRun(Top.getObject("run"), Parts.Switching))
    return within("'run'", std::move(Failure));
  if (Error Failure = invariantFromJson(
                          Top.get("invariant"), *Parts.Ctx,
                          [&](const json::Object &Test) -> Expected<Formula> {
                            GuardLiteral Atom;
                            if (Error Flaw = checkKeys(Test, {"signal", "is"}))
                              return Flaw;
                            if (Error Flaw = readTest(Test, Atom))
                              return Flaw;
                            Formula Bit = Parts.Ctx->var(Atom.Signal);
                            return Atom.High ? Bit : Parts.Ctx->negate(Bit);
                          })
                          .moveInto(Parts.Invariant))
    return within("'invariant'", std::move(Failure));
  for (Induction::Part Which : Induction::Parts) {
    StringRef Key = Induction::nameOf(Which);
    if (Error Failure =
            readHelpers(Top.getObject(Key), Induction::ownRuns(Which)))
      return within("'" + Key + "'", std::move(Failure));
    Parts.Helpers[Which] = std::exchange(Read, {});
  }
  return Parts;
}

Expected<Proof> Reader::readStrategy(const json::Object &Top) const {
  std::vector<std::string> Named;
  json::Path::Root Place;
  if (!Top.get("scenarios") ||
      !json::fromJSON(*Top.get("scenarios"), Named, Place))
    return makeError("'scenarios' must be an array of names");
  std::vector<unsigned> Indices;
  for (const std::string &Name : Named)
    if (Error Failure = Scenarios.find(Name).moveInto(Indices.emplace_back()))
      return Failure;
  Expected<Counterplay> Gates = gatesFromJson(Arch, Top);
  if (!Gates)
    return Gates.takeError();
  Gates->Scenarios = std::move(Indices);
  return std::move(*Gates);
}

Expected<Proof> Reader::read(const json::Object &Top) {
  if (Error Failure = checkKind(Top))
    return Failure;
  if (Top.getString("kind") == StringRef(InductionKind))
    return readInduction(Top);
  if (Top.getString("kind") == StringRef(StrategyKind))
    return readStrategy(Top);
  if (Error Failure = Top.getString("kind") == StringRef(InfiniteKind)
                          ? readMachine(Top.getArray("machine"))
                          : readNumber(Top, "depth", 0).moveInto(Read.Depth))
    return Failure;
  Read.CountsUnfairRuns =
      Read.isInfinite() && *Top.getNumber("version") >= UnfairRunsVersion;
  if (Error Failure = readRuns(Top.getArray("runs"), 0))
    return Failure;
  return proofBy(std::move(Read));
}

Expected<Proof> readCertificate(const Architecture &Arch, StringRef Text) {
  Expected<json::Object> Top = parseCertificate(Text);
  if (!Top)
    return Top.takeError();
  return Reader(Arch).read(*Top);
}

} // namespace unrealc
