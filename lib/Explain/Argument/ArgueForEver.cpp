//===- ArgueForEver.cpp - An argument on infinite runs --------------------===//
// Goes through the runs in order. For each it says which earlier run looks the
// same to whom, and what is left of its requirements once the constants that
// the environment picks are filled in.

#include "LastingViews.h"
#include "Words/Loops.h"
#include "Words/Phrases.h"
#include "Words/Quotes.h"
#include "Words/Values.h"
#include "Words/Wording.h"
#include "unrealc/Explain/Argument.h"
#include "unrealc/IR/FormulaText.h"
#include "unrealc/IR/Walk.h"
#include "unrealc/Model/Delivery.h"
#include "unrealc/Model/Durations.h"

#include "llvm/ADT/Sequence.h"

#include <set>

namespace unrealc::argument {
namespace {

using Kind = ArgumentStep::Kind;

/// What is left of some requirements on one run.
struct Residue {
  Formula Condition;
  std::vector<SourceRange> Quotes;
};

/// The runs of \p Proof if its machine never leaves state 0.
Counterexample heldAtStart(const Counterexample &Proof) {
  return {1, Proof.Runs, {{Transition{{}, 0}}}};
}

class Arguer {
public:
  Arguer(const Architecture &Arch, const Counterexample &Proof)
      : Arch(Arch), Ctx(*Arch.Ctx), Proof(Proof), Post(Arch, Proof),
        Alike(lastingViews(Arch, Proof)), Waits(soleExit(Proof, 0) != nullptr),
        AlikeAtStart(Waits ? lastingViews(Arch, heldAtStart(Proof)) : Alike) {}

  std::vector<ArgumentStep> argue();

private:
  Formula valueIn(unsigned Run, SignalId Id, unsigned States) const;
  Residue residue(unsigned Run, ArrayRef<Requirement> Requirements) const;

  bool compliesAtRest(unsigned Run, Formula Assumed) const;
  std::string proviso(unsigned Run, const Residue &Assumed) const;
  std::string ending() const;
  void addSameViews(unsigned Run, bool ForEver);
  void addSymmetricViews(unsigned Run);
  bool hasTerms(const Residue &Owed) const;
  void addRequirement(unsigned Run, const Residue &Assumed,
                      const Residue &Owed);

  const Architecture &Arch;
  Context &Ctx;
  const Counterexample &Proof;
  Deliveries Post;
  std::vector<std::vector<unsigned>> Alike;
  /// Whether state 0 waits for one guard; and the views until it holds.
  bool Waits;
  std::vector<std::vector<unsigned>> AlikeAtStart;
  /// By run: the outputs that its requirements speak of.
  std::vector<std::set<SignalId>> Named;
  /// By output of a program and view: the first run and output to be named.
  std::map<std::pair<SignalId, unsigned>, std::pair<unsigned, SignalId>>
      FirstNamed;
  /// Each such output and view with every output that has had it.
  std::set<std::tuple<SignalId, unsigned, SignalId>> Related;
  std::vector<ArgumentStep> Steps;
};

/// The constant that \p Id is in all of the first \p States, or else itself.
Formula Arguer::valueIn(unsigned Run, SignalId Id, unsigned States) const {
  Choice First = Post.at(Run, Id, 0).Value;
  bool IsFixed = Arch.Signals[Id].Kind != SignalKind::Output &&
                 First.isConstant() &&
                 llvm::all_of(llvm::seq(0U, States), [&](unsigned State) {
                   Delivery D = Post.at(Run, Id, State);
                   return D.What == Delivery::Kind::Chosen && D.Value == First;
                 });
  return IsFixed ? Ctx.constant(First.isHigh()) : Ctx.var(Id);
}

Residue Arguer::residue(unsigned Run,
                        ArrayRef<Requirement> Requirements) const {
  Substitution Always(
      Ctx, [&](SignalId Id) { return valueIn(Run, Id, Proof.Depth); });
  BottomUp<Formula> Initially;
  auto AtStepZero = [&](Formula F, ArrayRef<Formula> Operands) {
    if (F.is(Op::Var))
      return valueIn(Run, F.var(), 1);
    bool IsBoolean = llvm::is_contained(
        ArrayRef<Op>{Op::Not, Op::And, Op::Or, Op::Implies, Op::Iff}, F.op());
    return IsBoolean ? Ctx.fold(F.op(), Operands) : F;
  };
  Residue Left;
  std::vector<Formula> Conditions;
  for (const Requirement &R : Requirements)
    if (Formula F = Initially(Always(R.Condition), AtStepZero);
        !F.is(Op::True)) {
      Conditions.push_back(F);
      Left.Quotes.push_back(R.Range);
    }
  Left.Condition = Ctx.all(Conditions);
  return Left;
}

/// Whether the machine waits once and then rests, in a state that makes the run
/// fair and meets \p Assumed whatever came before.
bool Arguer::compliesAtRest(unsigned Run, Formula Assumed) const {
  if (!onlyMove(Proof))
    return false;
  Substitution AtRest(Ctx, [&](SignalId Id) {
    Delivery D = Post.at(Run, Id, 1);
    return Arch.Signals[Id].Kind != SignalKind::Output &&
                   D.What == Delivery::Kind::Chosen && D.Value.isConstant()
               ? Ctx.constant(D.Value.isHigh())
               : Ctx.var(Id);
  });
  SmallVector<Formula> Parts{Assumed};
  for (const Fault &F : Arch.Scenarios[Proof.Runs[Run].Scenario].Faults)
    if (Proof.Runs[Run].admits(F))
      Parts.push_back(fairnessOf(Ctx, F));
  while (!Parts.empty()) {
    Formula F = Parts.pop_back_val();
    if (F.is(Op::And) || (F.is(Op::Always) && F[0].is(Op::Eventually)))
      llvm::append_range(Parts, F.operands());
    else if (!F.is(Op::True) &&
             !(F.is(Op::Eventually) && AtRest(F).is(Op::True)))
      return false;
  }
  return true;
}

/// When the guarantees of a run apply, in words that go before their lines.
std::string Arguer::proviso(unsigned Run, const Residue &Assumed) const {
  bool MayBeUnfair = mayBeUnfair(Arch, Proof, Proof.Runs[Run]),
       Assumes = !Assumed.Quotes.empty();
  if ((MayBeUnfair || Assumes) && compliesAtRest(Run, Assumed.Condition))
    return "if state 1 is reached, ";
  std::string Text = Assumes ? "if its assumptions hold, " : "";
  if (!MayBeUnfair)
    return Text;
  if (!Proof.CountsUnfairRuns)
    return "if its faults keep recovering, " + Text;
  return (loopStartOf(Proof)
              ? "since its faults could end after any step, on each prefix "
              : "on each prefix, and for ever if its faults keep "
                "recovering, ") +
         Text;
}

/// Views that are the same for ever, or else only while the machine waits.
void Arguer::addSameViews(unsigned Run, bool ForEver) {
  std::map<unsigned, std::vector<SignalId>> ByEarlierRun;
  for (SignalId Id : Named[Run]) {
    const std::vector<unsigned> &Lasting = Alike[Arch.Signals[Id].Writer];
    const std::vector<unsigned> &Views =
        ForEver ? Lasting : AlikeAtStart[Arch.Signals[Id].Writer];
    for (unsigned Earlier = 0; Earlier < Run; ++Earlier)
      if (Views[Earlier] == Views[Run] && Named[Earlier].count(Id) != 0) {
        if (ForEver || Lasting[Earlier] != Lasting[Run])
          ByEarlierRun[Earlier].push_back(Id);
        break;
      }
  }
  for (const auto &[Earlier, Outputs] : ByEarlierRun) {
    ArgumentStep &Step = Steps.emplace_back();
    Step.What = Kind::SameView;
    Step.Runs = {Earlier, Run};
    Step.ForEver = ForEver;
    if (!ForEver)
      Step.UpToStep = 0;
    for (SignalId Id : Outputs)
      if (!llvm::is_contained(Step.Processes, Arch.Signals[Id].Writer))
        Step.Processes.push_back(Arch.Signals[Id].Writer);
    Step.Text = numbered("Run", {Earlier + 1, Run + 1}) + " look the same to " +
                processNames(Arch, Step.Processes, Outputs) +
                (ForEver ? " for ever, so " : " until state 0 ends, so ") +
                signalNames(Arch, Outputs) +
                (Outputs.size() == 1 ? " is" : " are") +
                (ForEver ? " always the same in both." : " the same.");
  }
}

void Arguer::addSymmetricViews(unsigned Run) {
  std::vector<SignalId> Shared = Arch.programOutputs();
  // By the first run and output: the outputs of this run that equal it.
  std::map<std::pair<unsigned, SignalId>, std::vector<SignalId>> Equal;
  for (SignalId Id : Named[Run]) {
    unsigned View = Alike[Arch.Signals[Id].Writer][Run];
    auto First =
        FirstNamed.try_emplace({Shared[Id], View}, Run, Id).first->second;
    if (!Related.emplace(Shared[Id], View, Id).second || First.second == Id)
      continue;
    Equal[First].push_back(Id);
  }
  auto Add = [&](std::vector<unsigned> Runs, ArrayRef<SignalId> Outputs,
                 const std::string &So) {
    ArgumentStep &Step = Steps.emplace_back();
    Step.What = Kind::SameView;
    Step.Runs = std::move(Runs);
    Step.ForEver = Step.Symmetric = true;
    for (SignalId Id : Outputs)
      Step.Processes.push_back(Arch.Signals[Id].Writer);
    Step.Text = symmetricViews(Arch, Step) + ", so " + So + ".";
  };
  for (auto &[First, Outputs] : Equal) {
    auto [Earlier, Leader] = First;
    if (Earlier == Run) {
      Outputs.insert(Outputs.begin(), Leader);
      Add({Run}, Outputs, signalNames(Arch, Outputs) + " are always equal");
      continue;
    }
    for (SignalId Id : Outputs)
      Add({Earlier, Run}, {Leader, Id},
          signalNames(Arch, Id) + " in " + runName(Run) + " always equals " +
              signalNames(Arch, Leader) + " in " + runName(Earlier));
  }
}

/// A term has become a circuit, which nobody wants to read.
bool Arguer::hasTerms(const Residue &Owed) const {
  return llvm::any_of(variablesOf({Owed.Condition}),
                      [&](SignalId Id) { return !isBoolean(Arch, Id); }) ||
         llvm::any_of(Owed.Quotes, [&](SourceRange Quote) {
           if (!Arch.Source || !Quote.isValid())
             return false;
           StringRef Text = Arch.Source->text(Quote);
           return Text.contains("count(") || Text.contains("count (");
         });
}

void Arguer::addRequirement(unsigned Run, const Residue &Assumed,
                            const Residue &Owed) {
  constexpr size_t LongestFormula = 100;
  ArgumentStep &Step = Steps.emplace_back();
  Step.Runs = {Run};
  Step.Quotes = Owed.Quotes;
  Step.Text = "In " + runName(Run) + ", " + proviso(Run, Assumed) +
              linesOf(Arch, Owed.Quotes);
  if (hasTerms(Owed)) {
    bool HasOneQuote =
        Arch.Source && Owed.Quotes.size() == 1 && Owed.Quotes[0].isValid();
    std::string Quote =
        HasOneQuote ? onOneLine(Arch.Source->text(Owed.Quotes[0])) : "";
    bool IsShown =
        HasOneQuote && Quote.size() <= LongestFormula && isWellBracketed(Quote);
    Step.Text += IsShown ? " must hold: " + Quote + "." : " must hold.";
    return;
  }
  std::optional<std::string> Demand =
      formulaText(Arch, Owed.Condition, LongestFormula);
  if (Demand && !Owed.Condition.isConstant())
    Step.Text += (lineNumbersOf(Arch, Owed.Quotes).size() > 1 ? " require "
                                                              : " requires ") +
                 *Demand + ".";
  else
    Step.Text += " must hold.";
}

std::string Arguer::ending() const {
  std::string Text = Proof.Runs.size() == 1
                         ? "But whatever the system does, the run breaks this"
                         : "But no system meets all of this at once";
  if (Waits && Proof.Runs.size() > 1 && !Arch.hasRules())
    Text = "Whether state 0 ends or not, one of these fails";
  if (Arch.hasRules())
    Text += " while it keeps the given outputs";
  return Text + ", as the exact check showed.";
}

std::vector<ArgumentStep> Arguer::argue() {
  for (unsigned Run = 0; Run < Proof.Runs.size(); ++Run) {
    const Scenario &S = Arch.Scenarios[Proof.Runs[Run].Scenario];
    Residue Assumed = residue(Run, S.Assumptions);
    Residue Owed = residue(Run, S.Guarantees);
    std::set<SignalId> &Outputs = Named.emplace_back();
    if (Owed.Quotes.empty() || Assumed.Condition.is(Op::False))
      continue;
    for (SignalId Id : variablesOf({Assumed.Condition, Owed.Condition}))
      if (Arch.Signals[Id].Kind == SignalKind::Output)
        Outputs.insert(Arch.wordOf(Id));
    addSameViews(Run, /*ForEver=*/true);
    if (Waits)
      addSameViews(Run, /*ForEver=*/false);
    addSymmetricViews(Run);
    addRequirement(Run, Assumed, Owed);
  }
  ArgumentStep &End = Steps.emplace_back();
  End.What = Kind::Contradiction;
  llvm::append_range(End.Runs, llvm::seq<unsigned>(0, Proof.Runs.size()));
  End.Text = ending();
  return std::move(Steps);
}

} // namespace
} // namespace unrealc::argument

namespace unrealc {

std::vector<ArgumentStep> argueForEver(const Architecture &Arch,
                                       const Counterexample &Proof) {
  return argument::Arguer(Arch, Proof).argue();
}

} // namespace unrealc
