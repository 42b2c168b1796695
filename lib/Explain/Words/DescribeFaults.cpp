//===- DescribeFaults.cpp - What befalls the targets of faults ------------===//

#include "DescribeFaults.h"
#include "Loops.h"
#include "Phrases.h"

#include "unrealc/Model/Delivery.h"
#include "llvm/ADT/Sequence.h"
#include "llvm/ADT/StringExtras.h"

namespace unrealc::argument {

std::string lastHearers(const Architecture &Arch, const Run &R, unsigned Index,
                        unsigned Moment) {
  llvm::DenseSet<SignalId> Heard;
  bool SomeMiss = false;
  for (const Strike &X : Arch.Scenarios[R.Scenario].Strikes) {
    if (X.Fault != Index)
      continue;
    if (R.choice(X.When, Moment).isHigh())
      SomeMiss = true;
    else
      Heard.insert(X.Link);
  }
  std::vector<std::string> Readers;
  for (const Process &P : Arch.Processes)
    if (llvm::any_of(P.Reads, [&](SignalId Id) { return Heard.contains(Id); }))
      Readers.push_back(P.Name);
  if (Readers.empty())
    return SomeMiss ? ", and nobody hears it" : "";
  if (!SomeMiss)
    return ", just after sending";
  return ", and only " + namesOf(Readers) +
         (Readers.size() == 1 ? " hears it" : " hear it");
}

/// "at step 1, and only node[3] hears it".
static std::string onset(const Architecture &Arch, const Counterexample &Proof,
                         const Run &R, unsigned Index) {
  const Fault &F = Arch.Scenarios[R.Scenario].Faults[Index];
  auto IsHigh = [&](unsigned Moment) {
    return R.choice(F.Signal, Moment).isHigh();
  };
  if (!Proof.isInfinite() || loopStartOf(Proof)) {
    unsigned First = *llvm::find_if(llvm::seq(0U, Proof.Depth), IsHigh);
    return " at step " + std::to_string(First) +
           lastHearers(Arch, R, Index, First);
  }
  std::set<unsigned> Entered;
  if (IsHigh(0))
    Entered.insert(0);
  for (unsigned State = 0; State < Proof.Depth; ++State)
    for (const Transition &T : Proof.Transitions[State])
      if (!IsHigh(State) && IsHigh(T.Next))
        Entered.insert(T.Next);
  std::vector<std::string> Ways;
  for (unsigned State : Entered)
    Ways.push_back(" on entering state " + std::to_string(State) +
                   lastHearers(Arch, R, Index, State));
  return llvm::join(Ways, ", or");
}

std::vector<std::string> describeFaults(const Architecture &Arch,
                                        const Counterexample &Proof,
                                        const Run &R) {
  const Scenario &S = Arch.Scenarios[R.Scenario];
  // By what is said of one target: those of which it is true.
  OrderedMap<std::string, std::vector<std::string>> Groups;
  for (unsigned Index = 0; Index < S.Faults.size(); ++Index) {
    const Fault &F = S.Faults[Index];
    std::string Target = Arch.targetOf(F).str();
    if (!R.admits(F))
      continue;
    if (F.Type->Gradual && R.raises(F.Signal))
      Groups[F.Type->Verb.str() + onset(Arch, Proof, R, Index)].push_back(
          Target);
    else if (F.Pick != NoIndex)
      Groups[R.raises(F.Signal) ? "is faulty" : "is picked, but never fails"]
          .push_back(Target);
  }
  std::vector<std::string> Clauses;
  for (const auto &[Says, Targets] : Groups)
    Clauses.push_back((Targets.size() == 1 ? "" : "each of ") +
                      namesOf(Targets) + " " + Says);
  return Clauses;
}

} // namespace unrealc::argument
