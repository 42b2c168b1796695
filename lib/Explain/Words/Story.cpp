//===- Story.cpp - One run of a protocol, in words ------------------------===//

#include "unrealc/Explain/Story.h"
#include "Bearing.h"
#include "DescribeFaults.h"
#include "Phrases.h"
#include "Values.h"
#include "unrealc/IR/Rules.h"
#include "unrealc/IR/Walk.h"
#include "unrealc/Model/Delivery.h"
#include "llvm/ADT/StringExtras.h"

namespace unrealc::argument {

namespace {
/// Names, gathered by what is said of them, in the order of first mention.
template <typename Key>
using NamesBy = OrderedMap<Key, std::vector<std::string>>;

/// A verb for one subject, and for several.
struct Verb {
  StringRef One, Many;

  std::string after(const std::vector<std::string> &Names) const {
    return (namesOf(Names) + " " + (Names.size() == 1 ? One : Many)).str();
  }
};
constexpr Verb Is{"is", "are"}, Becomes{"becomes", "become"},
    Stays{"stays", "stay"}, Reaches{"reaches", "reach"};

class Storyteller {
public:
  Storyteller(const Architecture &Arch, const Trace &Whole,
              const Requirement *Broken)
      : Arch(Arch), Whole(Whole), Setting(Arch.Scenarios[Whole.Scenario]),
        Choices(choicesOf(Arch, Whole).Runs[0]),
        Mentioned(Arch.mentionedSignals()), Read(Arch.readSignals()) {
    if (Broken)
      Needed = sliceOf(Arch, Whole, *Broken);
  }

  std::vector<std::string> tell(unsigned Moment) {
    Step = Moment;
    tellPicks();
    tellInputs();
    tellOutputs();
    tellVariables();
    tellFaults();
    tellDeliveries();
    return std::exchange(Clauses, {});
  }

private:
  unsigned code(SignalId Word) const { return Whole.code(Arch, Word, Step); }
  std::string value(SignalId Word) const {
    return valueText(Arch.typeOf(Word), code(Word));
  }
  bool changes(SignalId Word) const {
    return Arch.Signals[Word].Bit == 0 &&
           code(Word) != (Step == 0 ? 0 : Whole.code(Arch, Word, Step - 1));
  }
  Verb change() const { return Step == 0 ? Is : Becomes; }
  bool matters(SignalId Word) const;
  void tellValues(function_ref<bool(SignalId)> IsNews);
  void tellPicks();
  void tellInputs();
  void tellOutputs();
  void tellVariables();
  void tellFaults();
  void tellDeliveries();

  const Architecture &Arch;
  const Trace &Whole;
  const Scenario &Setting;
  const Run Choices;
  const std::vector<bool> Mentioned, Read;
  /// Empty if all is told.
  std::vector<llvm::BitVector> Needed;
  unsigned Step = 0;
  std::vector<std::string> Clauses;
};
} // namespace

/// Whether the value that \p Word has now is needed before it changes.
bool Storyteller::matters(SignalId Word) const {
  for (unsigned Later = Step;
       Later < Needed.size() && Whole.code(Arch, Word, Later) == code(Word);
       ++Later)
    if (Needed[Later][Word])
      return true;
  return Needed.empty();
}

void Storyteller::tellValues(function_ref<bool(SignalId)> IsNews) {
  NamesBy<std::string> ByValue;
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    if (Arch.Signals[Id].Bit == 0 && IsNews(Id) && matters(Id))
      ByValue[value(Id)].push_back(Arch.nameOf(Id).str());
  for (const auto &[Value, Names] : ByValue)
    Clauses.push_back(change().after(Names) + " " + Value);
}

/// A pick excuses its target from the start. A crash will speak for itself.
void Storyteller::tellPicks() {
  std::vector<std::string> Targets;
  for (const Fault &F : Setting.Faults)
    if (Step == 0 && F.Pick != NoIndex && Choices.admits(F) &&
        Mentioned[F.Pick] && !(F.Type->Gradual && Choices.raises(F.Signal)))
      Targets.push_back(Arch.targetOf(F).str());
  if (!Targets.empty())
    Clauses.push_back(Is.after(Targets) + " picked as faulty");
}

void Storyteller::tellInputs() {
  tellValues([&](SignalId Id) {
    SignalKind Kind = Arch.Signals[Id].Kind;
    bool IsInput = Kind == SignalKind::Input ||
                   (Kind == SignalKind::Link && !Setting.wireTo(Id));
    return IsInput && (Mentioned[Id] || Read[Id]) && (Step == 0 || changes(Id));
  });
}

void Storyteller::tellOutputs() {
  tellValues([&](SignalId Id) {
    const Signal &S = Arch.Signals[Id];
    return S.Kind == SignalKind::Output && !S.Private && changes(Id);
  });
}

void Storyteller::tellVariables() {
  NamesBy<std::string> Owners;
  for (const Process &P : Arch.Processes) {
    // When a process acts, or in the end fails to, its variables say why.
    bool IsLast = Step + 1 == Whole.Steps.size();
    bool Acts = llvm::any_of(P.Writes, [&](SignalId Id) {
      return !Arch.Signals[Id].Private && (IsLast || changes(Id)) &&
             matters(Id);
    });
    NamesBy<std::string> ByValue;
    for (SignalId Id : P.Writes)
      if (Arch.Signals[Id].Private && changes(Id) && (Acts || matters(Id)))
        ByValue[value(Id)].push_back(userName(Arch, Id).str());
    for (const auto &[Value, Names] : ByValue)
      Owners[change().after(Names) + " " + Value].push_back(P.Name);
  }
  for (const auto &[Says, Names] : Owners)
    Clauses.push_back(Says + " in " + namesOf(Names));
}

/// A fault that nobody names or reads shows only in what it does to messages.
void Storyteller::tellFaults() {
  NamesBy<std::string> Targets;
  for (unsigned Index = 0; Index < Setting.Faults.size(); ++Index) {
    const Fault &F = Setting.Faults[Index];
    if (!Choices.admits(F) || !changes(F.Signal))
      continue;
    std::string Target = Arch.targetOf(F).str();
    if (F.Type->Gradual)
      Targets[F.Type->Verb.str() + lastHearers(Arch, Choices, Index, Step)]
          .push_back(Target);
    else if (Mentioned[F.Signal] || Read[F.Signal])
      Targets[code(F.Signal) ? "becomes faulty" : "recovers"].push_back(Target);
  }
  for (const auto &[Says, Names] : Targets)
    Clauses.push_back((Names.size() == 1 ? "" : "each of ") + namesOf(Names) +
                      " " + Says);
}

/// Tells where a reader gets something else than was written, unless a crash
/// has already said so.
void Storyteller::tellDeliveries() {
  // What befalls the message, and the value that arrives unless it is lost.
  using Fate = std::pair<StringRef, std::string>;
  NamesBy<std::pair<SignalId, Fate>> Readers;
  std::vector<bool> Told(Arch.Signals.size());
  auto Note = [&](SignalId Id, StringRef Reader) {
    Told[Id] = true;
    if (Arch.Signals[Id].Kind != SignalKind::Link ||
        Arch.Signals[Id].Bit != 0 || (!Needed.empty() && !Needed[Step][Id]))
      return;
    Delivery D = deliver(Arch, Choices, 0, Id, Step);
    if (D.Source == NoIndex || !D.Cause || D.Cause->Type->Gradual ||
        code(Id) == code(D.Source))
      return;
    Fate How{D.Cause->Type->Participle,
             D.What == Delivery::Kind::Lost ? "" : value(Id)};
    Readers[{D.Source, How}].push_back(Reader.str());
  };
  for (const Process &P : Arch.Processes)
    for (SignalId Id : P.Reads)
      Note(Id, P.Name);
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    if (Mentioned[Id] && !Told[Id])
      Note(Id, Arch.nameOf(Id));

  NamesBy<std::pair<std::string, Fate>> Sources;
  for (const auto &[What, Names] : Readers)
    Sources[{namesOf(Names), What.second}].push_back(
        Arch.nameOf(What.first).str());
  for (const auto &[What, Names] : Sources) {
    const auto &[To, How] = What;
    Clauses.push_back(How.second.empty()
                          ? Is.after(Names) + " " + How.first.str() +
                                " on the way to " + To
                          : Reaches.after(Names) + " " + To + " as " +
                                How.second + " (" + How.first.str() + ")");
  }
}

} // namespace unrealc::argument

namespace unrealc {

Story describeTrace(const Architecture &Arch, const Trace &Run,
                    const Requirement *Broken) {
  argument::Storyteller Teller(Arch, Run, Broken);
  Story Steps;
  for (unsigned Step = 0; Step < Run.Steps.size(); ++Step)
    Steps.push_back(Teller.tell(Step));
  return Steps;
}

std::string describeLoop(const Trace &Run) {
  if (!Run.LoopStart)
    return "";
  std::vector<unsigned> Steps;
  llvm::append_range(Steps,
                     llvm::seq<unsigned>(*Run.LoopStart, Run.Steps.size()));
  return "Then " + argument::numbered("step", Steps) +
         (Steps.size() == 1 ? " repeats" : " repeat") + " for ever.";
}

static std::string describeCulprits(const Architecture &Arch, const Trace &Run,
                                    const argument::Culprits &Found) {
  using namespace argument;
  // Steps with the same values go together.
  OrderedMap<std::string, std::vector<unsigned>> Steps;
  for (const auto &[Step, Words] : Found) {
    NamesBy<std::string> ByValue;
    for (SignalId Word : Words)
      ByValue[valueText(Arch.typeOf(Word),
                        Run.code(Arch, Word, withinFirstLap(Run, Step)))]
          .push_back(Arch.nameOf(Word).str());
    std::vector<std::string> Clauses;
    for (const auto &[Value, Names] : ByValue)
      Clauses.push_back(Is.after(Names) + " " + Value);
    Steps[sentenceOf(Clauses)].push_back(Step);
  }
  constexpr size_t MostSentences = 6;
  std::vector<std::string> Sentences;
  for (const auto &[Values, When] : Steps)
    Sentences.push_back("At " + numbered("step", When) + ", " + Values);
  return llvm::join(llvm::makeArrayRef(Sentences).take_back(MostSentences),
                    " ");
}

std::string describeOutcome(const Architecture &Arch, const Trace &Run,
                            const Requirement &Broken) {
  using namespace argument;
  if (std::optional<Culprits> Found = culpritsOf(Arch, Run, Broken))
    return describeCulprits(Arch, Run, *Found);
  if (!Run.LoopStart)
    return "";
  unsigned Last = Run.Steps.size() - 1;
  std::set<SignalId> Words;
  for (SignalId Id : variablesOf(Broken.Condition))
    if (Arch.Signals[Id].Kind == SignalKind::Output)
      Words.insert(Arch.wordOf(Id));
  NamesBy<std::string> ByValue;
  std::vector<std::string> Restless, Clauses;
  for (SignalId Word : Words) {
    unsigned Code = Run.code(Arch, Word, Last);
    bool Rests =
        llvm::all_of(llvm::seq(*Run.LoopStart, Last), [&](unsigned Step) {
          return Run.code(Arch, Word, Step) == Code;
        });
    (Rests ? ByValue[valueText(Arch.typeOf(Word), Code)] : Restless)
        .push_back(Arch.nameOf(Word).str());
  }
  for (const auto &[Value, Names] : ByValue)
    Clauses.push_back(Stays.after(Names) + " " + Value);
  if (!Restless.empty())
    Clauses.push_back(Verb{"keeps", "keep"}.after(Restless) + " changing");
  if (Clauses.empty())
    return "";
  return "In the loop, " + sentenceOf(Clauses);
}

std::string sentenceOf(ArrayRef<std::string> Clauses) {
  return Clauses.empty() ? "nothing changes." : llvm::join(Clauses, "; ") + ".";
}

} // namespace unrealc
