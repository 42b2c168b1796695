//===- Architecture.h - Processes, links and scenarios ----------*- C++ -*-===//
//
// Every front end produces this IR. As produced, each scenario says what every
// link carries. After `partition`, each link has one definition over selectors,
// and each scenario a path condition on those selectors.

#ifndef UNREALC_IR_ARCHITECTURE_H
#define UNREALC_IR_ARCHITECTURE_H

#include "unrealc/IR/Faults.h"
#include "unrealc/IR/Formula.h"
#include "unrealc/IR/Types.h"
#include "unrealc/Support/SourceFile.h"
#include <llvm/ADT/Sequence.h>

namespace unrealc {

/// An index into Architecture::Signals, and the variable of that signal in
/// formulas.
using SignalId = unsigned;
constexpr unsigned NoIndex = ~0U;

enum class SignalKind : uint8_t {
  Input,  ///< The environment chooses it, in every scenario.
  Output, ///< A process writes it.
  // Before partition only.
  Link,    ///< A scenario may wire it; where one does not, it is as an input.
  Control, ///< Steers faults, as `faulty(TARGET)` does. Low where none names
           ///< it.
  // After partition only.
  Selector, ///< The environment chooses it once for a whole run.
  Defined,  ///< A function of other signals, now and earlier.
};

/// How a given output is computed: a register, or a gate. Its formula has no
/// temporal operator, and names only what its process reads and writes.
struct Rule {
  /// Null where the output is free.
  Formula Value;
  /// Value is that of this step, which only a Mealy process may ask for.
  /// Otherwise it is that of the next step.
  bool IsNow = false;
  bool StartsHigh = false;

  explicit operator bool() const { return bool(Value); }
};

/// One bit of a word, or a message. A word is what the user calls a signal; its
/// bits are numbered in a row, and every list, wire and fault has all or none.
struct Signal {
  /// As the user writes it, `chan[1][2]`, and `role.0` for one of several bits.
  /// Unique in the architecture.
  std::string Name;
  SignalKind Kind = SignalKind::Input;
  SourceRange Range;
  /// An index into Architecture::Types. After partition, all is Boolean.
  unsigned Type = BoolType;
  /// Its place in its word, least significant first.
  unsigned Bit = 0;
  /// Of an input or control bit: chosen once for a run, and then held.
  bool Fixed = false;
  /// Of an output: its index in Architecture::Processes.
  unsigned Writer = NoIndex;
  /// Of an output. All bits of a word are given, or none.
  Rule Given;
  /// Of a given output: it is a variable, which no wire or requirement names.
  bool Private = false;
  /// Of an output: no system loses by keeping it low at step 0.
  bool StartsLow = false;
  /// Of a defined signal. It reads only earlier signals, except under Previous.
  Formula Definition;
  /// Of a choice that partition made: the link or fault that it steers.
  std::string Subject;
  /// Of inputs and outputs, after deps: the place in the quantifier prefix.
  unsigned Rank = 0;
};

/// A strategy: outputs that are chosen from the history of one scope.
struct Process {
  /// Unique. A process with no name of its own is called after its outputs.
  std::string Name;
  SourceRange Range;
  /// Never outputs: a process sees another's output through a link.
  std::vector<SignalId> Reads;
  std::vector<SignalId> Writes;
  /// Whether it also sees the current step.
  bool Mealy = false;

  /// After deps: the inputs and selectors that can reach it, ascending.
  std::vector<SignalId> Deps;
  /// Of symmetric processes, all but the first: the index of the first. They
  /// run one program, with Reads and Writes matched by position.
  unsigned SameAs = NoIndex;
};

struct Fault {
  /// `faulty(TARGET)`.
  SignalId Signal = NoIndex;
  const FaultType *Type = nullptr;
  const Duration *Lasts = &permanent();
  /// Steps, at least 1, if the duration is bounded; otherwise 0.
  unsigned Bound = 0;
  SourceRange Range;
  /// An index into Scenario::Budgets, or NoIndex.
  unsigned Budget = NoIndex;
  /// Under a budget for the whole run: a fixed bit. Where that is low, this
  /// fault does nothing and limits nothing.
  SignalId Pick = NoIndex;
  /// Of a gradual fault: a bit for each group of readers. It is low while
  /// Signal is, and high from the step after Signal has risen.
  std::vector<SignalId> Unheard = {};

  /// As in the input language.
  std::string durationText() const;
  /// Signal, Pick if there is one, and Unheard.
  SmallVector<SignalId, 2> controlBits() const;
  void renumber(ArrayRef<SignalId> NewId);
};

/// Of its faults, at most Limit are picked, or high at one step.
struct FaultBudget {
  unsigned Limit = 0;
  bool PerStep = false;
};

/// In one scenario, Link carries the output Source unless a fault strikes it.
struct Wire {
  SignalId Link = NoIndex;
  SignalId Source = NoIndex;

  bool operator==(const Wire &Other) const {
    return Link == Other.Link && Source == Other.Source;
  }
};

/// A fault acts on Link while the control bit When is high.
struct Strike {
  SignalId Link = NoIndex;
  /// An index into Scenario::Faults.
  unsigned Fault = NoIndex;
  SignalId When = NoIndex;
};

/// One thing that an input or link may carry: a copy, silence, or whatever the
/// environment picks. No other gate stands on a link.
struct LinkCase {
  enum Kind : uint8_t { Copy, Silence, Free };
  /// It applies if all of these control bits are high, and no earlier case
  /// does.
  SmallVector<SignalId, 2> Guard;
  Kind What = Free;
  /// Of a copy: an output, or the link itself. Before step 0 all is silent.
  SignalId Copied = NoIndex;
  unsigned Delay = 0;
  /// Null for the last case, which has no guard.
  const Fault *Cause = nullptr;
};
using LinkCases = SmallVector<LinkCase, 2>;

/// An assumption or guarantee, with the text that explanations quote.
struct Requirement {
  Formula Condition;
  SourceRange Range;
};

struct Scenario {
  std::string Name;
  SourceRange Range;
  /// Before partition. Ascending by link, at most one for each.
  std::vector<Wire> Wires;
  /// Before partition. Faults on one signal all have picks, of which at most
  /// one is high.
  std::vector<Fault> Faults;
  std::vector<FaultBudget> Budgets;
  /// Before partition. Ascending by link; on one link, the first decides.
  std::vector<Strike> Strikes;
  /// After partition: what the selectors of a run in this scenario meet.
  Formula Path;
  /// After partition: signals that are low infinitely often.
  std::vector<SignalId> Recovering;
  std::vector<Requirement> Assumptions;
  std::vector<Requirement> Guarantees;

  /// The wire to \p Link, or null where the environment chooses it.
  const Wire *wireTo(SignalId Link) const;
  ArrayRef<Strike> strikesOn(SignalId Link) const;
  /// What the input or link \p Id carries.
  LinkCases casesOf(SignalId Id) const;
  /// Whether some fault has the control bit \p Id.
  bool raises(SignalId Id) const;
  /// All assumptions imply all guarantees. \p Ctx must own the requirements.
  Formula formula(Context &Ctx) const;
};

/// As in `-D name=value`.
struct Parameter {
  std::string Name;
  int64_t Value = 0;
};

/// It is realizable if one strategy for each process meets the formula of every
/// scenario, on every fair run of that scenario.
struct Architecture {
  std::shared_ptr<Context> Ctx = std::make_shared<Context>();
  /// What the ranges point into; may be null.
  std::shared_ptr<const SourceFile> Source;
  /// Where a format has several readings, the one taken, as a phrase for the
  /// verdict: "read as Mealy, standard semantics". No pass looks at it.
  std::string Semantics;
  /// Those of the file, with the values that it was read with.
  std::vector<Parameter> Parameters;
  /// Whether circuits name its signals as SYNTCOMP does.
  bool IsTlsf = false;
  /// The file asks for more than this holds. A refutation carries over to the
  /// file, but a system does not.
  bool Weakened = false;
  std::vector<ValueType> Types{{ValueType::Bool}, {ValueType::Message}};
  std::vector<Signal> Signals;
  std::vector<Process> Processes;
  std::vector<Scenario> Scenarios;
  bool Partitioned = false;
  bool HasDeps = false;

  SignalId addSignal(std::string Name, SignalKind Kind, SourceRange Range = {});
  /// Adds the bits of a word, and gives the first.
  SignalId addWord(StringRef Name, SignalKind Kind, unsigned Type,
                   SourceRange Range = {});
  /// The index of \p Type, which is added if it is new.
  unsigned addType(const ValueType &Type);
  const ValueType &typeOf(SignalId Id) const { return Types[Signals[Id].Type]; }
  bool isMessage(SignalId Id) const { return Signals[Id].Type == MessageType; }
  /// The first bit of the word that has \p Id, which stands for that word.
  SignalId wordOf(SignalId Id) const { return Id - Signals[Id].Bit; }
  /// All bits of the word that has \p Id.
  llvm::iota_range<SignalId> bitsOf(SignalId Id) const {
    unsigned Width = Signals[Id].Type == BoolType ? 1 : typeOf(Id).width();
    return llvm::seq(wordOf(Id), wordOf(Id) + Width);
  }
  /// The user's name for the word that has \p Id.
  StringRef nameOf(SignalId Id) const;
  /// The first process that runs the program of \p Process.
  unsigned programOf(unsigned Process) const {
    return std::min(Process, Processes[Process].SameAs);
  }
  bool hasMessages() const;
  bool hasSymmetry() const;
  /// Whether some output is given, and whether each is.
  bool hasRules() const;
  bool isClosed() const;
  /// By signal: whether a rule names its word.
  std::vector<bool> namedByRules() const;
  /// Replaces each rule, definition, path and requirement.
  void editFormulas(function_ref<Formula(Formula)> Edit);
  /// A copy that shares no Context with this, for another thread to change.
  Architecture clone() const;
  /// By signal: the output in its position of the first process that runs the
  /// same program, or else itself.
  std::vector<SignalId> programOutputs() const;
  /// Semantics as a sentence; empty if that is.
  std::string semanticsSentence() const {
    return Semantics.empty() ? "" : "The specification was " + Semantics + ".";
  }
  /// The least version of the printed IR, and of certificates, that can hold
  /// it.
  unsigned formatVersion() const;
  /// "node[2]", for the fault that raises `faulty(node[2])`.
  StringRef targetOf(const Fault &F) const;
  /// The conditions of all assumptions and guarantees.
  std::vector<Formula> requirements() const;
  /// By signal: whether an assumption or guarantee names its word.
  std::vector<bool> mentionedSignals() const;
  /// By signal: whether a process reads it.
  std::vector<bool> readSignals() const;
  /// By link: an output that some scenario wires to it, or NoIndex.
  std::vector<SignalId> usualSources() const;
  /// Whether \p Id is a control bit that \p S never raises.
  bool staysLow(const Scenario &S, SignalId Id) const {
    return Signals[Id].Kind == SignalKind::Control && !S.raises(Id);
  }
};

Error verify(const Architecture &Arch);
void print(const Architecture &Arch, raw_ostream &OS);

} // namespace unrealc

#endif // UNREALC_IR_ARCHITECTURE_H
