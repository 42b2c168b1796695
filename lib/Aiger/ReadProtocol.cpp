//===- ReadProtocol.cpp - A protocol from ASCII AIGER ---------------------===//

#include "AigerFile.h"
#include "Codes.h"
#include "Ports.h"
#include "unrealc/Aiger/Protocols.h"
#include "unrealc/IR/Walk.h"
#include "unrealc/Support/Limits.h"
#include "unrealc/Support/Text.h"
#include "unrealc/Transforms/Retype.h"
#include <llvm/ADT/StringMap.h>

namespace unrealc {

/// \p Spec with each message as wide as the outputs of \p File make it.
static Architecture withTypedMessages(const Architecture &Spec,
                                      const AigerFile &File) {
  if (!Spec.hasMessages())
    return Spec;
  llvm::StringMap<unsigned> Widths;
  for (const AigerFile::Port &Output : File.Outputs) {
    auto [Word, Suffix] = Output.Name.rsplit('.');
    if (unsigned Bit = 0;
        !Suffix.getAsInteger(10, Bit) && Bit < llvm::Log2_32(limits::Values))
      Widths[Word] = std::max(Widths[Word], Bit + 1);
  }
  std::vector<Channel> Channels = channelsOf(Spec, /*UnreadToo=*/true);
  llvm::erase_if(Channels, [&](const Channel &C) {
    return C.Words.empty() || !Spec.isMessage(C.Words[0]);
  });
  return Retyped(Spec, Channels,
                 [&](unsigned Index) {
                   unsigned Width = 1;
                   for (SignalId Word : Channels[Index].Words)
                     Width = std::max(Width, Widths.lookup(Spec.nameOf(Word)));
                   return ValueType::range(0, 1U << Width);
                 })
      .Arch;
}

namespace {
/// The part of the circuit that one process runs, over its ports and latches
/// by position.
struct Program {
  /// Of its free outputs, and the next values of its latches.
  std::vector<Aig::Literal> Outputs, Next;
  std::vector<bool> StartsHigh;

  bool operator==(const Program &Other) const {
    return std::tie(Outputs, Next, StartsHigh) ==
           std::tie(Other.Outputs, Other.Next, Other.StartsHigh);
  }
};

class ProtocolReader : AigerReporter {
public:
  ProtocolReader(Architecture &Arch, const AigerFile &File, Diagnostics &Diags)
      : AigerReporter{Diags, File.Header}, Arch(Arch), Ctx(*Arch.Ctx),
        File(File), Names(portNames(Arch)), Ports(Names.size()),
        Owners(File.Variables.size(), NoIndex), Copies(File.Variables.size()) {}

  bool read(const Deadline &Limit);

private:
  using Literal = Aig::Literal;

  bool isFree(SignalId Id) const {
    return Arch.Signals[Id].Kind == SignalKind::Output &&
           !Arch.Signals[Id].Given;
  }
  SignalId match(const AigerFile::Port &Port, bool IsOutput);
  bool matchPorts();
  bool claim(unsigned Index, SignalId Output, std::vector<unsigned> &Cone);
  bool checkDelay(const Process &P, ArrayRef<SignalId> Outputs);
  Literal leaf(std::vector<Literal> &Leaves, unsigned Place);
  std::optional<Program> extract(unsigned Index, ArrayRef<SignalId> Outputs);
  Formula formulaOf(Literal Root);
  std::vector<SignalId> addVariables(unsigned Index, const Program &Own,
                                     ArrayRef<SignalId> Outputs);
  void install(unsigned Index, const Program &Own, ArrayRef<SignalId> Outputs);

  Architecture &Arch;
  Context &Ctx;
  const AigerFile &File;
  std::vector<std::string> Names;
  llvm::StringMap<SignalId> Signals;
  /// By signal: its port, if any. By input of the circuit: its signal.
  std::vector<const AigerFile::Port *> Ports;
  std::vector<SignalId> InputSignals;
  /// By variable: the last process that used it, and its copy in Graph.
  std::vector<unsigned> Owners;
  std::vector<Literal> Copies;
  uint64_t GatesUsed = 0;
  /// Holds all programs, so that equal ones have equal literals.
  Aig Graph;
  std::vector<Literal> ReadLeaves, LatchLeaves;
  /// Of the process at hand: the place of each signal that it reads, and the
  /// formula of each node of Graph.
  DenseMap<SignalId, unsigned> Places;
  DenseMap<unsigned, Formula> Formulas;
};
} // namespace

SignalId ProtocolReader::match(const AigerFile::Port &Port, bool IsOutput) {
  auto Found = Signals.find(Port.Name);
  std::string Quoted =
      "'" + Port.Name.take_front(limits::NameLength).str() + "'";
  if (Found == Signals.end()) {
    fail(Port.Range,
         "the specification has no signal " + Quoted +
             didYouMean(Port.Name.take_front(limits::NameLength), Names));
    return NoIndex;
  }
  SignalId Id = Found->second;
  if (IsOutput != (Arch.Signals[Id].Kind == SignalKind::Output))
    fail(Port.Range,
         Quoted + (IsOutput ? " is not an output of the specification"
                            : " is an output; a circuit reads only inputs, "
                              "links and fault signals"));
  else if (Arch.Signals[Id].Given)
    fail(Port.Range,
         Quoted + " is given twice: the specification gives it too");
  else if (std::exchange(Ports[Id], &Port))
    fail(Port.Range,
         Quoted + (IsOutput ? " is given twice" : " is an input twice"));
  return Id;
}

bool ProtocolReader::matchPorts() {
  for (SignalId Id = 0; Id < Names.size(); ++Id)
    Signals[Names[Id]] = Id;
  // A word of one bit may be spelled as longer ones are.
  for (SignalId Id = 0; Id < Names.size(); ++Id)
    if (Arch.Signals[Id].Type != BoolType && Arch.typeOf(Id).width() == 1)
      Signals.try_emplace(Names[Id] + ".0", Id);
  for (const AigerFile::Port &Port : File.Inputs)
    if (!Diags.isSaturated())
      InputSignals.push_back(match(Port, false));
  for (const AigerFile::Port &Port : File.Outputs)
    if (!Diags.isSaturated())
      match(Port, true);
  if (Diags.hasErrors())
    return false;
  for (SignalId Id = 0; Id < Names.size(); ++Id)
    if (!Ports[Id] && (isFree(Id) || (Arch.IsTlsf && Arch.Signals[Id].Kind !=
                                                         SignalKind::Output)))
      return fail(File.Header, "the circuit leaves out the " +
                                   Twine(isFree(Id) ? "output '" : "input '") +
                                   Names[Id] + "'");
  return true;
}

/// Adds to \p Cone what \p Output depends on, which must be open to its
/// process.
bool ProtocolReader::claim(unsigned Index, SignalId Output,
                           std::vector<unsigned> &Cone) {
  auto Refuse = [&](const Twine &What, SourceRange Where) {
    fail(Ports[Output]->Range, "'" + Names[Output] + "' depends on " + What);
    Diags.note(Where, "it is declared here");
    return false;
  };
  for (SmallVector<Literal> Stack{Ports[Output]->Value}; !Stack.empty();) {
    unsigned Node = Aig::nodeOf(Stack.pop_back_val());
    const AigerFile::Variable &V = File.Variables[Node];
    unsigned Before = std::exchange(Owners[Node], Index);
    if (Before == Index)
      continue;
    if (V.What == Aig::Latch && Before != NoIndex)
      return Refuse("a latch of process '" + Arch.Processes[Before].Name + "'",
                    V.Range);
    if (V.What == Aig::Input && !Places.count(InputSignals[V.Place]))
      return Refuse("'" + File.Inputs[V.Place].Name + "', which process '" +
                        Arch.Processes[Index].Name + "' does not read",
                    File.Inputs[V.Place].Range);
    if (V.What == Aig::Gate && ++GatesUsed > limits::CircuitNodes)
      return giveUp("the processes together use more gates than the limit of " +
                    Twine(limits::CircuitNodes));
    Cone.push_back(Node);
    Stack.append({V.Left, V.Right});
  }
  return true;
}

bool ProtocolReader::checkDelay(const Process &P, ArrayRef<SignalId> Outputs) {
  llvm::DenseSet<unsigned> Seen;
  for (SignalId Output : Outputs) {
    for (SmallVector<Literal> Stack{Ports[Output]->Value}; !Stack.empty();) {
      unsigned Node = Aig::nodeOf(Stack.pop_back_val());
      const AigerFile::Variable &V = File.Variables[Node];
      if (V.What == Aig::Input)
        return fail(Ports[Output]->Range,
                    "'" + Names[Output] + "' depends on '" +
                        File.Inputs[V.Place].Name +
                        "' of the present step, but process '" + P.Name +
                        "' is Moore: its outputs may depend only on latches");
      if (V.What == Aig::Gate && Seen.insert(Node).second)
        Stack.append({V.Left, V.Right});
    }
  }
  return true;
}

Aig::Literal ProtocolReader::leaf(std::vector<Literal> &Leaves,
                                  unsigned Place) {
  while (Leaves.size() <= Place)
    Leaves.push_back(Graph.input());
  return Leaves[Place];
}

std::optional<Program> ProtocolReader::extract(unsigned Index,
                                               ArrayRef<SignalId> Outputs) {
  const Process &P = Arch.Processes[Index];
  Places.shrink_and_clear();
  for (unsigned Place = 0; Place < P.Reads.size(); ++Place)
    Places.try_emplace(P.Reads[Place], Place);
  std::vector<unsigned> Cone, Latches;
  if (!llvm::all_of(Outputs,
                    [&](SignalId Id) { return claim(Index, Id, Cone); }) ||
      (!P.Mealy && !checkDelay(P, Outputs)))
    return std::nullopt;
  llvm::sort(Cone, [&](unsigned A, unsigned B) {
    return std::tie(File.Ranks[A], File.Variables[A].Place, A) <
           std::tie(File.Ranks[B], File.Variables[B].Place, B);
  });
  auto Copy = [&](Literal L) {
    return Aig::negate(Copies[Aig::nodeOf(L)], Aig::isNegated(L));
  };
  for (unsigned Node : Cone) {
    const AigerFile::Variable &V = File.Variables[Node];
    if (V.What == Aig::Input) {
      Copies[Node] = leaf(ReadLeaves, Places[InputSignals[V.Place]]);
    } else if (V.What == Aig::Latch) {
      Copies[Node] = leaf(LatchLeaves, Latches.size());
      Latches.push_back(Node);
    } else {
      Copies[Node] = Graph.both(Copy(V.Left), Copy(V.Right));
    }
  }
  Program Own;
  for (SignalId Id : Outputs)
    Own.Outputs.push_back(Copy(Ports[Id]->Value));
  for (unsigned Node : Latches) {
    Own.Next.push_back(Copy(File.Variables[Node].Left));
    Own.StartsHigh.push_back(File.Variables[Node].StartsHigh);
  }
  return Own;
}

Formula ProtocolReader::formulaOf(Literal Root) {
  auto IsKnown = [&](Literal L) { return Formulas.count(Aig::nodeOf(L)) != 0; };
  auto Known = [&](Literal L) {
    Formula F = Formulas.lookup(Aig::nodeOf(L));
    return Aig::isNegated(L) ? Ctx.negate(F) : F;
  };
  for (SmallVector<Literal> Stack(!IsKnown(Root), Root); !Stack.empty();) {
    const Aig::Node &Gate = Graph[Aig::nodeOf(Stack.back())];
    if (IsKnown(Gate.Left) && IsKnown(Gate.Right))
      Formulas.try_emplace(Aig::nodeOf(Stack.pop_back_val()),
                           Ctx.all({Known(Gate.Right), Known(Gate.Left)}));
    else
      Stack.push_back(IsKnown(Gate.Left) ? Gate.Right : Gate.Left);
  }
  return Known(Root);
}

/// By latch: its signal. A Boolean output that just shows a latch stands for
/// it.
std::vector<SignalId> ProtocolReader::addVariables(unsigned Index,
                                                   const Program &Own,
                                                   ArrayRef<SignalId> Outputs) {
  DenseMap<Literal, SignalId> Showing;
  for (auto [Id, Value] : llvm::zip(Outputs, Own.Outputs))
    if (!Arch.typeOf(Id).hasUnusedCodes() &&
        (Arch.bitsOf(Id).size() == 1 || !Arch.Processes[Index].Mealy))
      Showing.try_emplace(Value, Id);
  std::vector<SignalId> Variables;
  for (unsigned Place = 0; Place < Own.Next.size(); ++Place) {
    SignalId Id = NoIndex;
    if (auto Shown = Showing.find(LatchLeaves[Place]); Shown != Showing.end()) {
      Id = Shown->second;
    } else {
      Id = Arch.addSignal(
          ("latch" + Twine(Place) + "@circuit" + Twine(Index)).str(),
          SignalKind::Output);
      Arch.Signals[Id].Writer = Index;
      Arch.Signals[Id].Private = true;
      Arch.Processes[Index].Writes.push_back(Id);
    }
    Formulas[Aig::nodeOf(LatchLeaves[Place])] = Ctx.var(Id);
    Variables.push_back(Id);
  }
  return Variables;
}

void ProtocolReader::install(unsigned Index, const Program &Own,
                             ArrayRef<SignalId> Outputs) {
  Formulas.shrink_and_clear();
  Formulas[0] = Ctx.constant(false);
  for (auto [Leaf, Id] : llvm::zip(ReadLeaves, Arch.Processes[Index].Reads))
    Formulas[Aig::nodeOf(Leaf)] = Ctx.var(Id);
  std::vector<SignalId> Variables = addVariables(Index, Own, Outputs);
  for (size_t Place = 0; Place < Variables.size(); ++Place)
    Arch.Signals[Variables[Place]].Given = {formulaOf(Own.Next[Place]), false,
                                            Own.StartsHigh[Place]};
  // A Moore output is f(latches): next f(their next values), at first
  // f(starts).
  Substitution Later(Ctx,
                     [&](SignalId Id) { return Arch.Signals[Id].Given.Value; });
  Substitution AtFirst(Ctx, [&](SignalId Id) {
    return Ctx.constant(Arch.Signals[Id].Given.StartsHigh);
  });
  for (auto [Id, Value] : llvm::zip(Outputs, Own.Outputs)) {
    if (Arch.Signals[Id].Given)
      continue;
    Formula Now = formulaOf(Value);
    Arch.Signals[Id].Given =
        Arch.Processes[Index].Mealy
            ? Rule{Now, true}
            : Rule{Later(Now), false, AtFirst(Now).is(Op::True)};
  }
}

bool ProtocolReader::read(const Deadline &Limit) {
  if (Arch.Signals.size() + File.Latches.size() > limits::Signals)
    return giveUp("signals and latches are more than the limit of " +
                  Twine(limits::Signals));
  if (!matchPorts())
    return false;
  std::vector<Program> Programs;
  std::vector<std::pair<SignalId, SourceRange>> Sparse;
  for (unsigned Index = 0; Index < Arch.Processes.size(); ++Index) {
    std::vector<SignalId> Outputs = Arch.Processes[Index].Writes;
    llvm::erase_if(Outputs, [&](SignalId Id) { return !isFree(Id); });
    std::optional<Program> Own = extract(Index, Outputs);
    if (!Own)
      return false;
    Programs.push_back(std::move(*Own));
    if (unsigned First = Arch.programOf(Index);
        !(Programs[First] == Programs[Index]))
      return fail(Outputs.empty() ? File.Header : Ports[Outputs[0]]->Range,
                  "processes '" + Arch.Processes[First].Name + "' and '" +
                      Arch.Processes[Index].Name +
                      "' are symmetric, but their circuits differ; they need "
                      "the same gates, and their latches in the same order");
    install(Index, Programs[Index], Outputs);
    for (SignalId Id : Outputs)
      if (Arch.Signals[Id].Bit == 0 && Arch.typeOf(Id).hasUnusedCodes())
        Sparse.emplace_back(Id, Ports[Id]->Range);
  }
  if (!confineToTypes(Arch, Sparse, Diags, Limit))
    return false;
  if (Error Broken = verify(Arch))
    return fail(File.Header, toString(std::move(Broken)));
  return true;
}

std::optional<Architecture> readAigerProtocol(const Architecture &Spec,
                                              Diagnostics &Diags,
                                              const Deadline &Limit) {
  assert(!Spec.Partitioned);
  std::optional<AigerFile> File = parseAiger(Diags);
  if (!File)
    return std::nullopt;
  Architecture Closed = withTypedMessages(Spec, *File);
  if (!ProtocolReader(Closed, *File, Diags).read(Limit))
    return std::nullopt;
  return Closed;
}

} // namespace unrealc
