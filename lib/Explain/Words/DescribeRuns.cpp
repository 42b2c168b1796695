//===- DescribeRuns.cpp - What the environment does, in words -------------===//
// Only what departs from the quiet run is told: low inputs and true deliveries
// go without saying. Signals that do the same at the same steps share a clause.

#include "DescribeFaults.h"
#include "Loops.h"
#include "Phrases.h"
#include "Values.h"
#include "unrealc/Explain/Argument.h"
#include "unrealc/Model/Delivery.h"
#include "unrealc/Support/Text.h"
#include "llvm/ADT/Sequence.h"
#include "llvm/ADT/StringExtras.h"

namespace unrealc {
namespace {

using namespace argument;

/// What an input or link does at some steps.
struct Event {
  Delivery::Kind What = Delivery::Kind::Chosen;
  /// Whether it should have carried an output.
  bool HasSource = false;
  /// Whether Value copies that output, which it then leaves unnamed.
  bool CopiesSource = false;
  Choice Value;
  /// What a fault has made of it.
  StringRef Participle;
  /// Of a constant: "high", "forced to 2", "noise".
  std::string Constant = "";

  bool operator<(const Event &Other) const { return key() < Other.key(); }
  std::tuple<Delivery::Kind, bool, bool, SignalId, unsigned, unsigned, bool,
             StringRef, StringRef>
  key() const {
    return {What,        HasSource,      CopiesSource, Value.Signal, Value.Run,
            Value.Delay, Value.Inverted, Participle,   Constant};
  }
};

class Narrator {
public:
  Narrator(const Architecture &Arch, const Counterexample &Proof)
      : Arch(Arch), Proof(Proof), Links(Arch, Proof),
        Horizons(Arch.Signals.size()) {
    for (const Process &P : Arch.Processes)
      for (SignalId Read : P.Reads)
        Horizons[Read] =
            std::max(Horizons[Read],
                     Proof.Depth - (P.Mealy || Proof.isInfinite() ? 0 : 1));
    std::vector<bool> Mentioned = Arch.mentionedSignals();
    for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
      if (Mentioned[Id] && Arch.Signals[Id].Kind != SignalKind::Output)
        Horizons[Id] = Proof.Depth;
    // describeFaults() tells of these.
    for (const Scenario &S : Arch.Scenarios)
      for (const Fault &F : S.Faults)
        if (F.Pick != NoIndex)
          Horizons[F.Pick] = 0;
  }

  std::string describe(unsigned Run) const {
    OrderedMap<std::pair<Event, std::string>, std::vector<SignalId>> Groups;
    for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id) {
      auto Events = eventsOf(Run, Id);
      for (const auto &[What, Steps] : Events)
        Groups[{What, when(Id, Steps) +
                          (Events.size() == 1 ? afterwards(What, Steps) : "")}]
            .push_back(Id);
    }
    std::vector<std::string> Clauses =
        describeFaults(Arch, Proof, Proof.Runs[Run]);
    bool HasInputs = llvm::any_of(Arch.Signals, [](const Signal &S) {
      return S.Kind == SignalKind::Input;
    });
    if ((HasInputs || (Clauses.empty() && Groups.empty())) &&
        llvm::all_of(Groups, [](const auto &Group) {
          return Group.first.first.HasSource;
        }))
      Clauses.insert(Clauses.begin(), "all inputs are low");
    for (const auto &[Key, Ids] : Groups)
      Clauses.push_back(clause(Run, Ids, Key.first, Key.second));
    constexpr size_t MostClauses = 10;
    if (size_t Count = Clauses.size();
        Proof.isInfinite() && Count > MostClauses) {
      Clauses.resize(MostClauses - 1);
      Clauses.push_back("and " + std::to_string(Count - Clauses.size()) +
                        " more such rules, which the certificate lists");
    }
    return llvm::join(Clauses, "; ") + ".";
  }

private:
  bool isToldAsFault(unsigned Run, SignalId Id) const {
    const unrealc::Run &R = Proof.Runs[Run];
    return Arch.Signals[Id].Kind == SignalKind::Control && R.raises(Id) &&
           llvm::any_of(Arch.Scenarios[R.Scenario].Faults, [&](const Fault &F) {
             return F.Signal == Id && R.admits(F) &&
                    (F.Type->Gradual || isToldByLink(Run, F));
           });
  }

  /// Whether, on an infinite run, some link shows \p F whenever it is high.
  bool isToldByLink(unsigned Run, const Fault &F) const {
    const unrealc::Run &R = Proof.Runs[Run];
    return Proof.isInfinite() &&
           llvm::any_of(
               Arch.Scenarios[R.Scenario].Strikes, [&](const Strike &X) {
                 return X.When == F.Signal && Horizons[X.Link] > 0 &&
                        llvm::all_of(
                            llvm::seq(0U, Proof.Depth), [&](unsigned State) {
                              Delivery D = Links.at(Run, X.Link, State);
                              return !R.choice(F.Signal, State).isHigh() ||
                                     (D.Cause == &F &&
                                      D.What != Delivery::Kind::True &&
                                      D.What != Delivery::Kind::Chosen);
                            });
               });
  }

  std::string when(SignalId Id, ArrayRef<unsigned> Steps) const {
    if (Arch.Signals[Id].Fixed)
      return "";
    if (Proof.isInfinite())
      return " " + duringStates(Proof, Steps);
    return Steps.size() == Horizons[Id] && Steps.size() > 1
               ? " throughout"
               : " at " + numbered("step", Steps);
  }

  /// What follows \p E, if nothing else befalls its signal.
  std::string afterwards(const Event &E, ArrayRef<unsigned> Steps) const {
    bool Ends = Steps.back() < loopStartOf(Proof).value_or(0);
    return Ends && !E.HasSource ? ", then low for ever" : "";
  }

  std::string constantText(unsigned Run, SignalId Id, unsigned Step,
                           bool IsLie) const {
    std::string Text = chosenText(Arch, Proof.Runs[Run], Id, Step);
    if (!IsLie)
      return Text;
    if (Arch.isMessage(Id))
      return "replaced by " + Text;
    return (isBoolean(Arch, Id) ? "forced " : "forced to ") + Text;
  }

  OrderedMap<Event, std::vector<unsigned>> eventsOf(unsigned Run,
                                                    SignalId Id) const {
    OrderedMap<Event, std::vector<unsigned>> Events;
    if (Horizons[Id] == 0 || Arch.Signals[Id].Bit != 0 ||
        isToldAsFault(Run, Id))
      return Events;
    for (unsigned Step = 0; Step < Horizons[Id]; ++Step) {
      Delivery D = Links.at(Run, Id, Step);
      Event E{D.What, D.Source != NoIndex, false, D.Value, ""};
      if (D.What != Delivery::Kind::Chosen && D.Cause)
        E = {D.What, true, false, {}, D.Cause->Type->Participle};
      if (D.What == Delivery::Kind::True ||
          (D.Cause && D.Cause->Type->Gradual) ||
          (!E.HasSource && D.Value.isLow() && isBoolean(Arch, Id)))
        continue;
      if (D.What == Delivery::Kind::Chosen && D.Value.isConstant())
        E.Constant = constantText(Run, Id, Step, E.HasSource);
      E.CopiesSource = E.HasSource && D.Value.Signal == D.Source;
      if (E.CopiesSource)
        E.Value.Signal = 0;
      Events[E].push_back(Step);
    }
    return Events;
  }

  std::string clause(unsigned Run, ArrayRef<SignalId> Ids, const Event &E,
                     const std::string &When) const {
    bool One = Ids.size() == 1;
    std::string Subject = signalNames(Arch, Ids);
    std::string Is = Subject + (One ? " is " : " are ");
    if (E.What != Delivery::Kind::Chosen)
      return Is + E.Participle.str() + When;
    if (E.Value.isConstant())
      return Is + E.Constant + When;
    std::vector<SignalId> Copied;
    for (SignalId Id : Ids)
      Copied.push_back(E.CopiesSource ? Links.at(Run, Id, 0).Source
                                      : E.Value.Signal);
    std::string Late = E.Value.Delay > 0
                           ? ", " + counted(E.Value.Delay, "step") + " late"
                           : "";
    if (Proof.isInfinite() && !E.HasSource && E.Value.Run == Run)
      return Subject + (One ? " answers with " : " answer with ") +
             (E.Value.Inverted ? "the opposite of " : "the value of ") +
             signalNames(Arch, Copied) + When + Late;
    bool OneCopied = llvm::is_splat(Copied);
    std::string What = "what " + signalNames(Arch, Copied) +
                       (OneCopied ? " says" : " say") + " in " +
                       runName(E.Value.Run) + Late;
    if (!E.HasSource)
      return Is + (E.Value.Inverted ? "the opposite of " : "") + What + When;
    return Subject + (One ? " lies" : " lie") + When +
           (E.Value.Inverted ? ", inverting " : ", repeating ") + What;
  }

  const Architecture &Arch;
  const Counterexample &Proof;
  Deliveries Links;
  /// By input, link or fault: at how many steps something can depend on it.
  std::vector<unsigned> Horizons;
};

} // namespace

std::vector<std::string> describeRuns(const Architecture &Arch,
                                      const Counterexample &Proof) {
  Narrator Teller(Arch, Proof);
  std::vector<std::string> Sentences;
  for (unsigned Run = 0; Run < Proof.Runs.size(); ++Run)
    Sentences.push_back(Teller.describe(Run));
  return Sentences;
}

} // namespace unrealc
