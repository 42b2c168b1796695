//===- Assurance.cpp - The invariants of a protocol, as JSON --------------===//

#include "Reading.h"
#include "unrealc/Certificate/Certificate.h"

namespace unrealc {

namespace json = llvm::json;
using namespace certificate;

static void writeOnOneLine(StringRef Key, const json::Value &Value,
                           json::OStream &Out) {
  Out.attributeBegin(Key);
  Out.rawValue([&](raw_ostream &OS) { OS << Value; });
  Out.attributeEnd();
}

static void writeGoal(const Architecture &Arch, const Goal &Of,
                      json::OStream &Out) {
  json::Array Numbers;
  for (unsigned Index : Of.Guarantees)
    Numbers.push_back(Index + 1);
  Out.attribute("scenario", Arch.Scenarios[Of.Scenario].Name);
  writeOnOneLine("guarantees", std::move(Numbers), Out);
}

static void writeInvariant(const Architecture &Arch, const Invariant &Own,
                           json::OStream &Out) {
  writeGoal(Arch, Own.Of, Out);
  if (Own.Rounds)
    Out.attribute("rounds", *Own.Rounds);
  Out.attribute("registers", Own.Registers);
  Out.attributeArray("clauses", [&] {
    for (const std::vector<int> &Clause : Own.Clauses)
      Out.rawValue([&](raw_ostream &OS) { OS << json::Value(Clause); });
  });
}

void writeCertificate(const Architecture &Arch, const Assurance &Claim,
                      raw_ostream &OS) {
  json::OStream Out(OS, /*IndentSize=*/2);
  Out.object([&] {
    Out.attribute("format", FormatName);
    Out.attribute("version", InvariantsVersion);
    Out.attribute("kind", InvariantsKind);
    Out.attributeArray("invariants", [&] {
      for (const Invariant &Own : Claim.Invariants)
        Out.object([&] { writeInvariant(Arch, Own, Out); });
    });
    Out.attributeArray("exact", [&] {
      for (const Goal &Of : Claim.Unaided)
        Out.object([&] { writeGoal(Arch, Of, Out); });
    });
  });
  OS << '\n';
}

template <typename T>
static bool readList(const json::Object &Object, StringRef Key,
                     std::vector<T> &Into) {
  json::Path::Root Place;
  return Object.get(Key) && json::fromJSON(*Object.get(Key), Into, Place);
}

static Error readGoal(const Architecture &Arch, const json::Object &Object,
                      Goal &Into) {
  Names Scenarios("scenario");
  for (unsigned Index = 0; Index < Arch.Scenarios.size(); ++Index)
    Scenarios.add(Arch.Scenarios[Index].Name, Index);
  if (Error Failure =
          Scenarios.read(Object, "scenario").moveInto(Into.Scenario))
    return Failure;
  int64_t Count = Arch.Scenarios[Into.Scenario].Guarantees.size();
  std::vector<int64_t> Numbers;
  if (!readList(Object, "guarantees", Numbers) ||
      llvm::any_of(Numbers, [&](int64_t Number) {
        return Number < 1 || Number > Count;
      }))
    return makeError("'guarantees' must be an array of numbers from 1 to " +
                     Twine(Count));
  for (int64_t Number : Numbers)
    Into.Guarantees.push_back(Number - 1);
  return Error::success();
}

static Error readInvariant(const Architecture &Arch, const json::Object &Object,
                           Invariant &Into) {
  if (Error Failure = checkKeys(
          Object, {"scenario", "guarantees", "rounds", "registers", "clauses"}))
    return Failure;
  if (Error Failure = readGoal(Arch, Object, Into.Of))
    return Failure;
  if (Object.get("rounds"))
    if (Error Failure = readNumber(Object, "rounds", 0).moveInto(Into.Rounds))
      return Failure;
  if (!readList(Object, "registers", Into.Registers))
    return makeError("'registers' must be an array of names");
  std::vector<std::vector<int64_t>> Clauses;
  if (!readList(Object, "clauses", Clauses))
    return makeError("'clauses' must be an array of arrays of whole numbers");
  for (const std::vector<int64_t> &Clause : Clauses) {
    if (!llvm::all_of(Clause, llvm::isInt<32>))
      return makeError("clause " + Twine(Into.Clauses.size() + 1) +
                       " has a number that is too large");
    Into.Clauses.emplace_back(Clause.begin(), Clause.end());
  }
  return Error::success();
}

static Error readEach(const json::Object &Top, StringRef Key, StringRef Noun,
                      function_ref<Error(const json::Object &)> Read) {
  const json::Array *List = Top.getArray(Key);
  if (!List)
    return makeError("'" + Key + "' must be an array");
  for (const auto &Each : llvm::enumerate(*List)) {
    const json::Object *Object = Each.value().getAsObject();
    if (Error Failure =
            Object ? Read(*Object) : makeError("it must be an object"))
      return within(Noun + " " + Twine(Each.index() + 1), std::move(Failure));
  }
  return Error::success();
}

bool isAssurance(StringRef Text) {
  if (!Text.contains(InvariantsKind))
    return false;
  llvm::Optional<json::Object> Top =
      llvm::expectedToOptional(parseCertificate(Text));
  return Top && Top->getString("kind") == StringRef(InvariantsKind);
}

Expected<Assurance> readAssurance(const Architecture &Arch, StringRef Text) {
  Expected<json::Object> Top = parseCertificate(Text);
  if (!Top)
    return Top.takeError();
  if (Top->getString("kind") != StringRef(InvariantsKind))
    return makeError("a protocol's certificate must be of kind '" +
                     InvariantsKind + "'");
  if (*Top->getNumber("version") < InvariantsVersion)
    return makeError("invariants need version " + Twine(InvariantsVersion));
  Assurance Read;
  if (Error Failure = readEach(
          *Top, "invariants", "invariant", [&](const json::Object &Own) {
            return readInvariant(Arch, Own, Read.Invariants.emplace_back());
          }))
    return Failure;
  if (!Top->get("exact"))
    return Read;
  if (Error Failure =
          readEach(*Top, "exact", "exact goal", [&](const json::Object &Own) {
            return readGoal(Arch, Own, Read.Unaided.emplace_back());
          }))
    return Failure;
  return Read;
}

} // namespace unrealc
