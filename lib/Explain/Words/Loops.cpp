//===- Loops.cpp - The states of an infinite counterexample, in words -----===//

#include "Loops.h"

#include "Phrases.h"
#include "Values.h"
#include "llvm/ADT/StringExtras.h"

namespace unrealc::argument {

std::optional<unsigned> loopStartOf(const Counterexample &Proof) {
  if (!Proof.isInfinite() || !Proof.hasNoGuards())
    return std::nullopt;
  for (unsigned State = 0; State + 1 < Proof.Depth; ++State)
    if (Proof.Transitions[State][0].Next != State + 1)
      return std::nullopt;
  return Proof.Transitions.back()[0].Next;
}

const Transition *soleExit(const Counterexample &Proof, unsigned State) {
  ArrayRef<Transition> Edges = Proof.Transitions[State];
  auto Leaves = [&](const Transition &Edge) { return Edge.Next != State; };
  return Edges.size() > 1 && llvm::count_if(Edges, Leaves) == 1
             ? llvm::find_if(Edges, Leaves)
             : nullptr;
}

const Transition *onlyMove(const Counterexample &Proof) {
  bool Rests = Proof.Transitions.size() == 2 &&
               Proof.Transitions[1].size() == 1 &&
               Proof.Transitions[1][0].Next == 1;
  return Rests ? soleExit(Proof, 0) : nullptr;
}

/// Of \p Steps, which are some but not all of a loop.
static std::string recurring(ArrayRef<unsigned> Steps, unsigned Period) {
  if (Steps.size() > 1)
    return "at " + numbered("step", Steps) + " and every " +
           std::to_string(Period) + " steps after";
  return ("at steps " + Twine(Steps[0]) + ", " + Twine(Steps[0] + Period) +
          ", " + Twine(Steps[0] + 2 * Period) + " and so on")
      .str();
}

std::string duringStates(const Counterexample &Proof,
                         ArrayRef<unsigned> States) {
  if (States.size() == Proof.Depth)
    return "throughout";
  std::optional<unsigned> Loop = loopStartOf(Proof);
  if (!Loop)
    return "in " + numbered("state", States);
  ArrayRef<unsigned> Once =
      States.take_while([&](unsigned Step) { return Step < *Loop; });
  ArrayRef<unsigned> Again = States.drop_front(Once.size());
  std::vector<std::string> Parts;
  if (unsigned Period = Proof.Depth - *Loop; Again.size() == Period) {
    unsigned From = *Loop;
    for (; !Once.empty() && Once.back() + 1 == From; Once = Once.drop_back())
      --From;
    Parts.push_back("from step " + std::to_string(From) + " on");
  } else if (!Again.empty()) {
    Parts.push_back(recurring(Again, Period));
  }
  if (!Once.empty())
    Parts.insert(Parts.begin(), "at " + numbered("step", Once));
  return joined(Parts);
}

std::string guardInWords(const Architecture &Arch, const Counterexample &Proof,
                         const Transition &Edge) {
  std::vector<Cell> Cells = testsOf(Arch, Edge).value_or(std::vector<Cell>());
  auto Outcome = [&](const Cell &Test) {
    return (Arch.isMessage(Test.Signal) && Test.Codes[0] != 0
                ? "not silence"
                : valuesText(Arch.typeOf(Test.Signal), Test.Codes)) +
           (Proof.Runs.size() > 1 ? " in " + runName(Test.Run) : "");
  };
  std::vector<std::string> Tests;
  for (ArrayRef<Cell> Left = Cells; !Left.empty();) {
    std::vector<std::string> Names;
    std::string Shared = Outcome(Left[0]);
    for (; !Left.empty() && Outcome(Left[0]) == Shared;
         Left = Left.drop_front())
      Names.push_back(Arch.nameOf(Left[0].Signal).str());
    Tests.push_back(joined(Names) + (Names.size() == 1 ? " is " : " are ") +
                    Shared);
  }
  return joined(Tests);
}

static std::string describeState(const Architecture &Arch,
                                 const Counterexample &Proof, unsigned State) {
  if (const Transition *Exit = soleExit(Proof, State);
      Exit && Proof.Transitions[State].size() > 2)
    return "In state " + std::to_string(State) + ", it stays until " +
           guardInWords(Arch, Proof, *Exit) + ", then goes to state " +
           std::to_string(Exit->Next) + ".";
  std::vector<std::string> Clauses;
  for (const Transition &Edge : Proof.Transitions[State]) {
    if (!testsOf(Arch, Edge))
      continue;
    std::string Guard = guardInWords(Arch, Proof, Edge);
    if (Edge.Next == State)
      Clauses.insert(Clauses.begin(), Guard.empty()
                                          ? "it stays for ever"
                                          : "it stays while " + Guard);
    else
      Clauses.push_back("after " + (Guard.empty() ? "one step" : Guard) +
                        ", it goes to state " + std::to_string(Edge.Next));
  }
  return "In state " + std::to_string(State) + ", " +
         llvm::join(Clauses, "; ") + ".";
}

std::vector<std::string> describeRule(const Architecture &Arch,
                                      const Counterexample &Proof) {
  std::vector<std::string> Sentences;
  if (!loopStartOf(Proof))
    for (unsigned State = 0; State < Proof.Transitions.size(); ++State)
      Sentences.push_back(describeState(Arch, Proof, State));
  return Sentences;
}

} // namespace unrealc::argument
