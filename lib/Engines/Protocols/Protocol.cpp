//===- Protocol.cpp - A protocol that we have made ------------------------===//

#include "unrealc/Engines/Protocol.h"
#include "Lowering.h"
#include "unrealc/IR/Rules.h"
#include "unrealc/Support/Limits.h"
#include "unrealc/Support/Text.h"
#include "unrealc/Transforms/Retype.h"
#include <llvm/ADT/StringExtras.h>

namespace unrealc::synthesis {

Protocol::Protocol(const Architecture &Specification,
                   function_ref<ValueType()> TypeOf) {
  Architecture Own = Specification.clone();
  std::vector<Channel> Messages = channelsOf(Own, /*UnreadToo=*/true);
  llvm::erase_if(Messages, [&](const Channel &C) {
    return C.Words.empty() || !Own.isMessage(C.Words[0]);
  });
  Retyped Finite(Own, Messages, [&](unsigned) { return TypeOf(); });
  Arch = std::move(Finite.Arch);
  for (SignalId Old : Finite.OldWords) {
    WasMessage.push_back(Own.isMessage(Old));
    Stems.insert(userName(Own, Old).split("->").first.split('[').first);
  }
  for (const ValueType &Type : Arch.Types)
    Stems.insert(Type.Enumerators.begin(), Type.Enumerators.end());
}

SignalId Protocol::addVariable(unsigned Process, StringRef Stem,
                               const ValueType &Type) {
  std::string Name = Stem.take_front(limits::NameLength / 2).str();
  while (Stems.contains(Name) || !Variables.emplace(Process, Name).second)
    Name += '_';
  SignalId Word = Arch.addWord(Name + "@" + std::to_string(Process),
                               SignalKind::Output, Arch.addType(Type));
  for (SignalId Bit : Arch.bitsOf(Word)) {
    Arch.Signals[Bit].Writer = Process;
    Arch.Signals[Bit].Private = true;
    Arch.Processes[Process].Writes.push_back(Bit);
    WasMessage.push_back(false);
  }
  return Word;
}

void Protocol::install() {
  Context &Ctx = *Arch.Ctx;
  FormulaGates Logic(Ctx);
  Lowering<FormulaGates> Gates(Logic, Arch, [&](SignalId Word) {
    SmallVector<Formula, 2> Bits;
    for (SignalId Bit : Arch.bitsOf(Word))
      Bits.push_back(Ctx.var(Bit));
    return SmallVector<Formula, 2>(usedCode(Ctx, Arch.typeOf(Word), Bits));
  });
  for (const Assignment &A : Assignments)
    for (auto [Bit, Value] : llvm::zip(Arch.bitsOf(A.Word), Gates.of(A.Value)))
      Arch.Signals[Bit].Given = {Value, A.IsNow,
                                 ((A.Start >> (Bit - A.Word)) & 1) != 0};
}

std::vector<Assignment> Protocol::neededAssignments() const {
  std::vector<Assignment> Needed;
  std::vector<bool> IsNamed(Arch.Signals.size()), IsTaken(Assignments.size());
  for (bool Grew = true; Grew;) {
    std::vector<Expr> Added;
    for (size_t Index = 0; Index < Assignments.size(); ++Index) {
      SignalId Word = Assignments[Index].Word;
      if (!IsTaken[Index] && (!Arch.Signals[Word].Private || IsNamed[Word])) {
        IsTaken[Index] = true;
        Needed.push_back(Assignments[Index]);
        Added.push_back(Assignments[Index].Value);
      }
    }
    for (const ExprNode *N : nodesOf(Added))
      if (N->What == ExprNode::Word)
        IsNamed[N->Number] = true;
    Grew = !Added.empty();
  }
  llvm::sort(Needed, [](const Assignment &A, const Assignment &B) {
    return A.Word < B.Word;
  });
  return Needed;
}

/// "a and b <Say(1)>; c <Say(2)>", or "each ..." where all have one number.
static std::string
grouped(const std::map<unsigned, std::vector<std::string>> &Names,
        StringRef Noun, StringRef Verb,
        function_ref<std::string(unsigned)> Say) {
  if (Names.size() == 1 && Names.begin()->second.size() > 1)
    return ("each " + Noun + " " + Verb + "s " + Say(Names.begin()->first))
        .str();
  std::vector<std::string> Parts;
  for (const auto &[Number, Those] : Names)
    Parts.push_back(listed(Those, 3) + " " + Verb.str() +
                    (Those.size() == 1 ? "s " : " ") + Say(Number));
  return llvm::join(Parts, ", ");
}

std::string describeSize(const Protocol &P) {
  const Architecture &Arch = P.Arch;
  std::vector<unsigned> StateBits(Arch.Processes.size());
  std::map<unsigned, std::vector<std::string>> ByState, ByWidth;
  for (const Assignment &A : P.neededAssignments()) {
    unsigned Width = Arch.typeOf(A.Word).width();
    if (Arch.Signals[A.Word].Private && !A.IsNow)
      StateBits[Arch.Signals[A.Word].Writer] += Width;
    if (P.WasMessage[A.Word])
      ByWidth[Width].push_back(Arch.nameOf(A.Word).str());
  }
  for (auto [Each, Bits] : llvm::zip(Arch.Processes, StateBits))
    ByState[Bits].push_back(StringRef(Each.Name).contains(", ")
                                ? "the process of " +
                                      Arch.nameOf(Each.Writes[0]).str()
                                : Each.Name);
  std::string Text =
      "Beside its outputs, " +
      grouped(ByState, "process", "keep", [](unsigned Bits) {
        return Bits ? counted(Bits, "bit") + " of state" : "no state";
      });
  if (!ByWidth.empty())
    Text += "; " + grouped(ByWidth, "message", "take",
                           [](unsigned Bits) { return counted(Bits, "bit"); });
  return Arch.Processes.empty() ? "There is no process." : Text + ".";
}

} // namespace unrealc::synthesis
