//===- WriteProtocol.cpp - A protocol as ASCII AIGER ----------------------===//

#include "Ports.h"
#include "unrealc/Aiger/Aig.h"
#include "unrealc/Aiger/Protocols.h"
#include "unrealc/IR/Walk.h"
#include "unrealc/Transforms/ArchitecturePasses.h"
#include <llvm/ADT/StringSet.h>

namespace unrealc {

namespace {
class ProtocolWriter {
public:
  ProtocolWriter(const Architecture &Spec, const Architecture &Closed)
      : Closed(Closed), Values(Closed.Signals.size()),
        Ports(Closed.Signals.size()) {
    for (SignalId Id = 0; Id < Spec.Signals.size(); ++Id) {
      if (Spec.Signals[Id].Kind == SignalKind::Output &&
          !Spec.Signals[Id].Given)
        Free.insert(Spec.nameOf(Id));
      if (Spec.isMessage(Id))
        Messages.insert(Spec.nameOf(Id));
    }
  }

  void write(raw_ostream &OS);

private:
  using Literal = Aig::Literal;

  Literal valueAt(SignalId Id);
  std::vector<std::pair<SignalId, Literal>>
  addRegisters(const Process &Program);
  void addProcess(const Process &P, const Process &Program);

  const Architecture &Closed;
  llvm::StringSet<> Free, Messages;
  Aig Graph;
  /// By signal of the program at hand: what its rules mean by it.
  std::vector<Literal> Values;
  /// By signal: the input or output of the circuit.
  std::vector<Literal> Ports;
};
} // namespace

/// The port \p Id, with an unused code of its word taken for a value.
Aig::Literal ProtocolWriter::valueAt(SignalId Id) {
  return BottomUp<Literal>()(
      usedBit(Closed, Id), [&](Formula F, ArrayRef<Literal> Operands) {
        return F.is(Op::Var) ? Ports[F.var()] : Graph.gate(F.op(), Operands);
      });
}

/// Gives the outputs that need a latch of their own, and those latches.
std::vector<std::pair<SignalId, Aig::Literal>>
ProtocolWriter::addRegisters(const Process &Program) {
  std::vector<std::pair<SignalId, Literal>> Added;
  Context &Ctx = *Closed.Ctx;
  DenseMap<Formula, Literal> Latches{{Ctx.constant(false), Aig::False}};
  for (SignalId Id : Program.Writes) {
    const Rule &R = Closed.Signals[Id].Given;
    if (R.IsNow) {
      Values[Id] = NoIndex;
      continue;
    }
    auto [Known, IsNew] =
        Latches.try_emplace(R.StartsHigh ? Ctx.negate(R.Value) : R.Value);
    if (IsNew)
      Added.emplace_back(Id, Known->second = Graph.latch());
    Values[Id] = Aig::negate(Known->second, R.StartsHigh);
  }
  return Added;
}

/// Symmetric processes are built from one program, so their gates match.
void ProtocolWriter::addProcess(const Process &P, const Process &Program) {
  // Read back, a message has every code that its bits can spell.
  for (auto [Own, Model] : llvm::zip(P.Reads, Program.Reads))
    Values[Model] =
        Messages.contains(Closed.nameOf(Own)) ? valueAt(Own) : Ports[Own];
  std::vector<std::pair<SignalId, Literal>> Registers = addRegisters(Program);
  BottomUp<Literal> Walk;
  auto Lower = [&](SignalId Id) {
    return Walk(Closed.Signals[Id].Given.Value,
                [&](Formula F, ArrayRef<Literal> Operands) {
                  return F.is(Op::Var) ? Values[F.var()]
                                       : Graph.gate(F.op(), Operands);
                });
  };
  auto IsOpen = [&](SignalId Id) { return Values[Id] == NoIndex; };
  for (std::vector<SignalId> Stack = Program.Writes; !Stack.empty();) {
    SignalId Id = Stack.back();
    if (IsOpen(Id))
      llvm::copy_if(variablesOf(Closed.Signals[Id].Given.Value),
                    std::back_inserter(Stack), IsOpen);
    if (Stack.back() != Id)
      continue;
    if (IsOpen(Id))
      Values[Id] = Lower(Id);
    Stack.pop_back();
  }
  for (auto [Id, Latch] : Registers)
    Graph.setNext(Latch,
                  Aig::negate(Lower(Id), Closed.Signals[Id].Given.StartsHigh));
  for (auto [Own, Model] : llvm::zip(P.Writes, Program.Writes))
    Ports[Own] = Values[Model];
}

void ProtocolWriter::write(raw_ostream &OS) {
  std::vector<std::string> Names = portNames(Closed);
  std::vector<bool> Read = Closed.readSignals();
  std::vector<AigPort> Inputs, Outputs;
  for (SignalId Id = 0; Id < Names.size(); ++Id)
    if (Read[Id] ||
        (Closed.IsTlsf && Closed.Signals[Id].Kind != SignalKind::Output))
      Inputs.emplace_back(Ports[Id] = Graph.input(), Names[Id]);
  for (unsigned Index = 0; Index < Closed.Processes.size(); ++Index)
    addProcess(Closed.Processes[Index],
               Closed.Processes[Closed.programOf(Index)]);
  // So that a reader sees at once that no unused code is written.
  for (SignalId Id = 0; Id < Names.size(); ++Id)
    if (Closed.Signals[Id].Kind == SignalKind::Output &&
        Free.contains(Closed.nameOf(Id)))
      Outputs.emplace_back(valueAt(Id), Names[Id]);
  writeAig(Graph, Inputs, Outputs, {}, AigerSyntax::Ascii, OS);
}

void writeAigerProtocol(const Architecture &Spec, const Architecture &Closed,
                        raw_ostream &OS) {
  assert(Closed.isClosed() && !Closed.Partitioned);
  ProtocolWriter(Spec, Closed).write(OS);
}

} // namespace unrealc
