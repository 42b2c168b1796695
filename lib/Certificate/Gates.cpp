//===- Gates.cpp - A strategy's gates, as JSON ----------------------------===//
// Nodes count from 1: the registers, and then the gates. A gate is the name of
// a bit, or the conjunction of earlier nodes. A minus negates.

#include "Format.h"

#include "unrealc/Certificate/Certificate.h"
#include "unrealc/IR/Gates.h"
#include "unrealc/IR/Walk.h"

#include "llvm/ADT/StringMap.h"

namespace unrealc {

namespace json = llvm::json;

namespace {
class GateWriter : public GateBuilder<GateWriter, int64_t> {
public:
  GateWriter(const Architecture &Arch, const Counterplay &Play)
      : Arch(Arch), Registers(Play.Updates.size()) {}

  int64_t numberOf(Formula Root) {
    return evaluate(
        Root,
        [&](unsigned Var) {
          return Var < Arch.Signals.size()
                     ? add(Arch.Signals[Var].Name)
                     : static_cast<int64_t>(Var - Arch.Signals.size() + 1);
        },
        Walk);
  }
  int64_t all(ArrayRef<int64_t> Inputs) { return add(json::Array(Inputs)); }
  static int64_t negate(int64_t Node) { return -Node; }

  std::vector<json::Value> Gates;

private:
  int64_t add(json::Value Gate) {
    Gates.push_back(std::move(Gate));
    return static_cast<int64_t>(Registers + Gates.size());
  }

  const Architecture &Arch;
  size_t Registers;
  BottomUp<int64_t> Walk;
};
} // namespace

void writeStrategy(const Architecture &Arch, const Counterplay &Play,
                   json::OStream &Out) {
  Out.attributeArray("scenarios", [&] {
    for (unsigned Index : Play.Scenarios)
      Out.value(Arch.Scenarios[Index].Name);
  });
  GateWriter Writer(Arch, Play);
  Out.attributeObject("choices", [&] {
    for (const auto &[Id, Gate] : Play.Choices)
      Out.attribute(Arch.Signals[Id].Name, Writer.numberOf(Gate));
  });
  Out.attributeArray("registers", [&] {
    for (Formula Update : Play.Updates)
      Out.value(Writer.numberOf(Update));
  });
  Out.attributeArray("gates", [&] {
    for (const json::Value &Gate : Writer.Gates)
      Out.rawValue([&](raw_ostream &OS) { OS << Gate; });
  });
}

namespace {
class GateReader {
public:
  explicit GateReader(const Architecture &Arch) : Arch(Arch) {
    for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
      Bits[Arch.Signals[Id].Name] = Id;
  }

  Expected<Counterplay> read(const json::Array &Registers,
                             const json::Array &Gates,
                             const json::Object &Choices);

private:
  /// These give some value after a fault, and keep the first fault.
  SignalId bit(StringRef Name);
  Formula node(const json::Value &Number);
  Formula gate(const json::Value &Gate);
  void fail(const Twine &Why) { Fault = Fault.empty() ? Why.str() : Fault; }

  const Architecture &Arch;
  llvm::StringMap<SignalId> Bits;
  Counterplay Play;
  Context &Ctx = *Play.Ctx;
  std::vector<Formula> Nodes;
  std::string Fault;
};
} // namespace

SignalId GateReader::bit(StringRef Name) {
  if (!Bits.count(Name))
    fail("the specification has no bit '" + Name +
         "'; is the certificate for another file, or for other parameters?");
  return Bits.lookup(Name);
}

Formula GateReader::node(const json::Value &Number) {
  int64_t Signed = Number.getAsInteger().getValueOr(0),
          Known = static_cast<int64_t>(Nodes.size());
  if (Signed != 0 && Signed >= -Known && Signed <= Known)
    return Signed > 0 ? Nodes[Signed - 1] : Ctx.negate(Nodes[-Signed - 1]);
  fail("after node " + Twine(Known) +
       ": expected the number of an earlier node, or its negative");
  return Ctx.constant(false);
}

Formula GateReader::gate(const json::Value &Gate) {
  if (llvm::Optional<StringRef> Name = Gate.getAsString())
    return Ctx.var(bit(*Name));
  SmallVector<Formula> Operands;
  if (!Gate.getAsArray())
    fail("node " + Twine(Nodes.size() + 1) + " must be a name or an array");
  else
    for (const json::Value &Operand : *Gate.getAsArray())
      Operands.push_back(node(Operand));
  return Ctx.all(Operands);
}

Expected<Counterplay> GateReader::read(const json::Array &Registers,
                                       const json::Array &Gates,
                                       const json::Object &Choices) {
  while (Nodes.size() < Registers.size())
    Nodes.push_back(Ctx.var(Arch.Signals.size() + Nodes.size()));
  for (const json::Value &Gate : Gates)
    Nodes.push_back(gate(Gate));
  for (const json::Value &Next : Registers)
    Play.Updates.push_back(node(Next));
  std::map<StringRef, const json::Value *> Sorted;
  for (const auto &[Name, Number] : Choices)
    Sorted[Name] = &Number;
  for (auto [Name, Number] : Sorted)
    Play.Choices[bit(Name)] = node(*Number);
  if (!Fault.empty())
    return makeError(Fault);
  return std::move(Play);
}

Expected<Counterplay> certificate::gatesFromJson(const Architecture &Arch,
                                                 const json::Object &Top) {
  const json::Array *Registers = Top.getArray("registers"),
                    *Gates = Top.getArray("gates");
  const json::Object *Choices = Top.getObject("choices");
  if (!Registers || !Gates || !Choices)
    return makeError("a strategy needs the arrays 'registers' and 'gates', and "
                     "the object 'choices'");
  return GateReader(Arch).read(*Registers, *Gates, *Choices);
}

} // namespace unrealc
