//===- ArgueByInduction.cpp - An induction as a proof in words ------------===//

#include "unrealc/Explain/Argument.h"

#include "MomentWords.h"
#include "Words/Phrases.h"
#include "unrealc/IR/Walk.h"

namespace unrealc {

static Counterexample runsShown(const Induction &Proof) {
  const auto &Helpers = Proof.Helpers;
  unsigned Steps =
      std::max({Helpers[Induction::Base].Depth, Helpers[Induction::Limit].Depth,
                Helpers[Induction::Step].Depth + ShownMoment - 1});
  Counterexample Shown{Steps, {}, inTurn(Steps)};
  for (Induction::Part Which : Induction::Parts) {
    unsigned First = Shown.Runs.size();
    for (Run &R : Proof.runsOf(Which, ShownMoment, Steps).Runs) {
      for (auto &Entry : R.Choices)
        for (Choice &C : Entry.second)
          C.Run += C.isConstant() ? 0 : First;
      Shown.Runs.push_back(std::move(R));
    }
  }
  return Shown;
}

Counterexample illustrate(const Proof &Claim) {
  return match(
      Claim, [](const Counterexample &Runs) { return Runs; },
      [](const Induction &Parts) { return runsShown(Parts); },
      [](const Counterplay &) { return Counterexample(); });
}

namespace {

class InductionTeller {
public:
  InductionTeller(const Architecture &Arch, const Induction &Proof,
                  Explanation &Why)
      : Arch(Arch), Proof(Proof), Why(Why),
        Kept(argument::invariantInWords(Arch, Proof.Invariant)) {}

  void tellClaim();
  void tellPart(Induction::Part Which, ArrayRef<LastingFact> Chain);

private:
  std::string introduceRuns(Induction::Part Which);
  void tellLink(const LastingFact &From, const LastingFact &To);
  ArgumentStep &add(ArgumentStep::Kind What, std::string Text,
                    std::vector<unsigned> Runs);

  const Architecture &Arch;
  const Induction &Proof;
  Explanation &Why;
  /// The invariant in words.
  std::string Kept;
  /// The index of the first run of the part, and how many helpers have a name.
  unsigned First = 0, Named = 0;
};

} // namespace

ArgumentStep &InductionTeller::add(ArgumentStep::Kind What, std::string Text,
                                   std::vector<unsigned> Runs) {
  ArgumentStep &Step = Why.Argument.emplace_back();
  Step.What = What;
  Step.Level = What == ArgumentStep::Kind::Case ? 0 : 1;
  Step.Text = std::move(Text);
  Step.Runs = std::move(Runs);
  return Step;
}

void InductionTeller::tellClaim() {
  const Run &R = Proof.Switching;
  std::string Does = argument::departures(Arch, R, {}, Induction::States, true);
  Why.Claim = {
      "Let R(k) be the run of scenario " + Arch.Scenarios[R.Scenario].Name +
          " where " + (Does.empty() ? "all inputs are low" : Does) + ".",
      "If a system meets the requirements, then " + Kept + " on every R(k)."};
}

/// Names and describes the runs of a part, and gives the sentences on its
/// helpers.
std::string InductionTeller::introduceRuns(Induction::Part Which) {
  constexpr StringRef Own[] = {"R(0)", "R(k)", "R(infinity)"};
  constexpr unsigned Letters = 26;
  Counterexample Part = Proof.runsOf(Which, 1, Proof.Helpers[Which].Depth);
  bool HasMoment = Which == Induction::Step;
  std::string Sentences;
  First = Why.RunNames.size();
  for (unsigned Index = 0; Index < Part.Runs.size(); ++Index) {
    const Run &R = Part.Runs[Index];
    std::string Does = argument::departures(Arch, R, {}, Part.Depth, HasMoment);
    Why.Runs.push_back((Does.empty() ? "all inputs are low" : Does) + ".");
    if (Index < Induction::ownRuns(Which)) {
      Why.RunNames.emplace_back(Index == 0 ? Own[Which] : "R(k+1)");
      continue;
    }
    std::string Name = Named < Letters
                           ? std::string(1, static_cast<char>('A' + Named))
                           : "A" + std::to_string(Named);
    ++Named;
    Why.RunNames.push_back("run " + Name);
    Sentences += " Run " + Name + " is " + Own[Which].str();
    if (R.Scenario != Part.Runs[0].Scenario)
      Sentences += " in scenario " + Arch.Scenarios[R.Scenario].Name;
    Does = argument::departures(Arch, R, Part.Runs[0], Part.Depth, HasMoment);
    Sentences += Does.empty() ? "." : ", but " + Does + ".";
  }
  return Sentences;
}

void InductionTeller::tellLink(const LastingFact &From, const LastingFact &To) {
  const std::string &Here = Why.RunNames[First + To.Run];
  if (To.Witness != NoIndex) {
    ArgumentStep &Step =
        add(ArgumentStep::Kind::SameView,
            argument::processNames(Arch, To.Witness, variablesOf(To.Fact)) +
                " cannot tell " + Why.RunNames[First + From.Run] + " from " +
                Here + ".",
            {First + From.Run, First + To.Run});
    Step.Processes = {To.Witness};
    Step.ForEver = true;
    return;
  }
  std::string Lines = argument::linesOf(Arch, To.Quotes);
  if (To.Fact.is(Op::False)) {
    add(ArgumentStep::Kind::Contradiction,
        "So " + Here + " breaks " + Lines + ".", {First + To.Run})
        .Quotes = To.Quotes;
    return;
  }
  add(ArgumentStep::Kind::Requirement,
      (To.Quotes.empty() ? "So " : "By " + Lines + ", ") +
          argument::invariantInWords(Arch, To.Fact) + " on " + Here + ".",
      {First + To.Run})
      .Quotes = To.Quotes;
}

void InductionTeller::tellPart(Induction::Part Which,
                               ArrayRef<LastingFact> Chain) {
  constexpr StringRef Openings[] = {
      "Base.", "Step. Suppose the claim for R(k).",
      "Limit. A first breach on R(infinity) would be one on some R(k), so the "
      "claim holds there too."};
  constexpr StringRef Results[] = {
      "breaks the claim on R(0)", "then breaks it on R(k+1)", "meets it there"};
  std::string Helpers = introduceRuns(Which);
  std::vector<unsigned> Runs;
  llvm::append_range(Runs, llvm::seq<unsigned>(First, Why.RunNames.size()));
  add(ArgumentStep::Kind::Case, Openings[Which].str() + Helpers, Runs);

  for (size_t Index = 1; Index < Chain.size(); ++Index)
    tellLink(Chain[Index - 1], Chain[Index]);
  if (Chain.empty())
    add(ArgumentStep::Kind::Contradiction,
        "The checker shows that no system survives these runs and " +
            Results[Which].str() + "; no short argument was found.",
        Runs);
}

void argueByInduction(const Architecture &Arch, const Induction &Proof,
                      const Diagnosis &Found, Explanation &Why) {
  InductionTeller Teller(Arch, Proof, Why);
  Teller.tellClaim();
  for (Induction::Part Which : Induction::Parts)
    Teller.tellPart(Which, Found.Chains[Which]);
}

} // namespace unrealc
