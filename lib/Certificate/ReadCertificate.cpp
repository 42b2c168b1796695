//===- ReadCertificate.cpp - Counterexamples from JSON --------------------===//

#include "unrealc/Certificate/Certificate.h"

#include "Format.h"
#include "unrealc/IR/Proof.h"

#include "unrealc/Support/Text.h"

#include "llvm/ADT/StringMap.h"

namespace unrealc {

namespace json = llvm::json;

/// LLVM's parser recurses, and does not say that a text merely ends too soon.
static Error checkBrackets(StringRef Text) {
  constexpr int MaxNesting = 64;
  int Open = 0;
  bool InString = false;
  for (size_t I = 0; I < Text.size(); ++I) {
    char C = Text[I];
    if (C == '"')
      InString = !InString;
    else if (InString)
      I += C == '\\' ? 1 : 0;
    else if (C == '[' || C == '{')
      ++Open;
    else if (C == ']' || C == '}')
      --Open;
    if (Open > MaxNesting)
      return makeError("the certificate is nested too deeply");
  }
  if (Open > 0 && Text.ltrim().startswith("{"))
    return makeError("the certificate is cut off: a bracket is never closed");
  return Error::success();
}

static Error within(const Twine &Place, Error Failure) {
  return makeError(Place + ": " + toString(std::move(Failure)));
}

/// Sorted, so that the first error is always the same one.
static std::vector<StringRef> keysOf(const json::Object &Object) {
  std::vector<StringRef> Keys;
  for (const auto &Entry : Object)
    Keys.push_back(Entry.first);
  llvm::sort(Keys);
  return Keys;
}

static Error checkKeys(const json::Object &Object, ArrayRef<StringRef> Known) {
  for (StringRef Key : keysOf(Object))
    if (!llvm::is_contained(Known, Key))
      return makeError("unknown key '" + Key + "'");
  return Error::success();
}

static Expected<unsigned> readNumber(const json::Object &Object, StringRef Key,
                                     unsigned Least) {
  constexpr unsigned Most = 1'000'000'000;
  llvm::Optional<double> Number = Object.getNumber(Key);
  if (!Number || *Number < Least || *Number > Most ||
      *Number != std::floor(*Number))
    return makeError("'" + Key + "' must be a whole number from " +
                     Twine(Least) + " to " + Twine(Most));
  return static_cast<unsigned>(*Number);
}

static Error readRunIndex(const json::Object &Object, unsigned &Into) {
  if (Error Failure = readNumber(Object, "run", 1).moveInto(Into))
    return Failure;
  --Into;
  return Error::success();
}

static Error checkHeader(const json::Object &Top) {
  if (Top.getString("format") != StringRef(certificate::FormatName))
    return makeError("this is no certificate: 'format' is not '" +
                     certificate::FormatName + "'");
  Expected<unsigned> Version = readNumber(Top, "version", 1);
  if (!Version)
    return Version.takeError();
  if (*Version > certificate::FormatVersion)
    return makeError("the certificate has version " + Twine(*Version) +
                     ", but this release reads only up to version " +
                     Twine(certificate::FormatVersion));
  llvm::Optional<StringRef> Kind = Top.getString("kind");
  bool IsStrategy = Kind == StringRef(certificate::StrategyKind);
  if (IsStrategy || Kind == StringRef(certificate::InductionKind))
    return *Version < certificate::NewKindsVersion
               ? makeError(Twine(IsStrategy ? "a strategy" : "an induction") +
                           " needs version 2")
               : Error::success();
  if (Kind != StringRef(certificate::PrefixKind) &&
      Kind != StringRef(certificate::InfiniteKind))
    return makeError("'kind' must be '" + certificate::PrefixKind + "', '" +
                     certificate::InfiniteKind + "', '" +
                     certificate::InductionKind + "' or '" +
                     certificate::StrategyKind + "'");
  return Error::success();
}

namespace {

/// Finds signals or scenarios by name.
class Names {
public:
  explicit Names(StringRef Noun) : Noun(Noun) {}

  void add(StringRef Name, unsigned Index) { Indices.try_emplace(Name, Index); }
  Expected<unsigned> find(StringRef Name) const {
    auto Found = Indices.find(Name);
    if (Found == Indices.end())
      return makeError("the specification has no " + Noun + " '" + Name +
                       "'; is the certificate for another file, or for other "
                       "parameters?");
    return Found->second;
  }

  Expected<unsigned> read(const json::Object &Object, StringRef Key) const {
    if (llvm::Optional<StringRef> Name = Object.getString(Key))
      return find(*Name);
    return makeError("'" + Key + "' must name a " + Noun);
  }

private:
  StringRef Noun;
  llvm::StringMap<unsigned> Indices;
};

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
  std::optional<unsigned> Code = certificate::valueFromJson(Type, Value);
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
      if (Asked && *Asked == certificate::conditionToJson(Arch, Bit, High)) {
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
  if (Error Failure = certificate::invariantFromJson(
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
  Expected<Counterplay> Gates = certificate::gatesFromJson(Arch, Top);
  if (!Gates)
    return Gates.takeError();
  Gates->Scenarios = std::move(Indices);
  return std::move(*Gates);
}

Expected<Proof> Reader::read(const json::Object &Top) {
  if (Error Failure = checkHeader(Top))
    return Failure;
  if (Top.getString("kind") == StringRef(certificate::InductionKind))
    return readInduction(Top);
  if (Top.getString("kind") == StringRef(certificate::StrategyKind))
    return readStrategy(Top);
  if (Error Failure =
          Top.getString("kind") == StringRef(certificate::InfiniteKind)
              ? readMachine(Top.getArray("machine"))
              : readNumber(Top, "depth", 0).moveInto(Read.Depth))
    return Failure;
  Read.CountsUnfairRuns =
      Read.isInfinite() &&
      *Top.getNumber("version") >= certificate::UnfairRunsVersion;
  if (Error Failure = readRuns(Top.getArray("runs"), 0))
    return Failure;
  return proofBy(std::move(Read));
}

Expected<Proof> readCertificate(const Architecture &Arch, StringRef Text) {
  if (Text.trim().empty())
    return makeError("the certificate is empty");
  if (Error Failure = checkBrackets(Text))
    return Failure;
  Expected<json::Value> Top = json::parse(Text);
  if (!Top)
    return within("the certificate is not JSON", Top.takeError());
  if (!Top->getAsObject())
    return makeError("this is no certificate: it is not a JSON object");
  return Reader(Arch).read(*Top->getAsObject());
}

} // namespace unrealc
