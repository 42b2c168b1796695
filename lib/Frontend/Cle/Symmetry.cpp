//===- Symmetry.cpp - Processes that run one program ----------------------===//

#include "Cle/Symmetry.h"
#include "Cle/SignalTable.h"
#include "unrealc/Support/Text.h"
#include "llvm/ADT/IntEqClasses.h"

namespace unrealc::cle {

/// In formula form, a process goes by any of its outputs.
void Symmetry::nameProcesses() {
  for (unsigned Index = 0; Index != Arch.Processes.size(); ++Index) {
    const Process &P = Arch.Processes[Index];
    if (!M.Conclusion)
      Named[P.Name] = Index;
    else
      for (SignalId Output : P.Writes)
        Named[Arch.nameOf(Output)] = Index;
  }
}

/// NoIndex after an error.
unsigned Symmetry::find(const Expr &Name, ArrayRef<int64_t> Index) {
  if (!Work.spend(Budget::Record + Name.Name.size(), Name.Range))
    return NoIndex;
  std::string Text = nameOf(Name, Index);
  if (auto Found = Named.find(Text); Found != Named.end())
    return Found->second;
  if (Eval.isFirstErrorAt(Name))
    Diags.error(Name.Range, "'symmetric' lists processes, but '" + Text +
                                "' names none" +
                                didYouMean(Text, sortedKeys(Named)));
  return NoIndex;
}

/// How the \p Ports of two processes differ; empty if they match.
std::string Symmetry::difference(StringRef Verb, const Process &A,
                                 const Process &B,
                                 std::vector<SignalId> Process::*Ports) const {
  auto Words = [&](const Process &P) {
    std::vector<SignalId> Firsts;
    llvm::copy_if(P.*Ports, std::back_inserter(Firsts),
                  [&](SignalId Id) { return Arch.Signals[Id].Bit == 0; });
    return Firsts;
  };
  auto Contrast = [&](const std::string &OfA, const std::string &OfB) {
    return ("'" + A.Name + "' " + Verb + " " + OfA + ", but '" + B.Name + "' " +
            Verb + " " + OfB)
        .str();
  };
  auto Typed = [&](SignalId Id) {
    return "'" + Arch.nameOf(Id).split("->").first.str() + "' of type " +
           Arch.typeOf(Id).spelling();
  };
  std::vector<SignalId> OfA = Words(A), OfB = Words(B);
  if (OfA.size() != OfB.size())
    return Contrast(counted(OfA.size(), "signal"), std::to_string(OfB.size()));
  for (size_t At = 0; At != OfA.size(); ++At)
    if (Arch.Signals[OfA[At]].Type != Arch.Signals[OfB[At]].Type)
      return "in position " + std::to_string(At + 1) + ", " +
             Contrast(Typed(OfA[At]), Typed(OfB[At]));
  return "";
}

bool Symmetry::match(const Expr &E, unsigned First, unsigned Other) {
  const Process &A = Arch.Processes[First], &B = Arch.Processes[Other];
  auto RepeatsOfA = Repeats.lookup(First), RepeatsOfB = Repeats.lookup(Other);
  if (!Work.spend(Budget::Step *
                      (A.Reads.size() + A.Writes.size() + B.Reads.size() +
                       B.Writes.size() + RepeatsOfA.size() + RepeatsOfB.size()),
                  E.Range))
    return false;
  std::string Flaw = RepeatsOfA == RepeatsOfB
                         ? difference("reads", B, A, &Process::Reads)
                         : "'" + B.Name + "' and '" + A.Name +
                               "' do not repeat a read in the same positions";
  if (Flaw.empty())
    Flaw = difference("writes", B, A, &Process::Writes);
  if (!Flaw.empty())
    Eval.reportClash(E,
                     "symmetric processes do not match: " + Flaw +
                         "; list the same number and types, in the same order",
                     B.Range, "'" + B.Name + "' is declared here");
  return Flaw.empty();
}

void Symmetry::apply() {
  llvm::IntEqClasses Classes(Arch.Processes.size());
  Eval.forEachStatement(
      M.Statements, Statement::Kind::Symmetric, [&](const Statement &S) {
        if (Named.empty())
          nameProcesses();
        unsigned First = NoIndex;
        Eval.forEachSignal(
            S.Targets, [&](const Expr &E, ArrayRef<int64_t> Index) {
              unsigned Member = find(E, Index);
              if (First == NoIndex)
                First = Member;
              else if (Member != NoIndex && match(E, First, Member))
                Classes.join(First, Member);
            });
      });
  // The leader of a class is its least member.
  for (unsigned Index = 0; Index != Arch.Processes.size(); ++Index)
    if (unsigned Leader = Classes.findLeader(Index); Leader != Index)
      Arch.Processes[Index].SameAs = Leader;
}

} // namespace unrealc::cle
