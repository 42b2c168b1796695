//===- Behaviours.cpp - From implement statements to rules ----------------===//

#include "Cle/BodyScope.h"
#include "Cle/Lowering.h"
#include "Cle/SignalTable.h"
#include "unrealc/Frontend/SameRules.h"
#include "unrealc/IR/ChangeTypes.h"
#include "unrealc/IR/Rules.h"
#include "unrealc/Support/Text.h"

namespace unrealc::cle {

namespace {

class Behaviours : Lowering {
public:
  Behaviours(const Lowering &L, const Deadline &Limit)
      : Lowering(L), Limit(Limit), Scope(L), Labels(Arch.Processes.size()) {}

  void run() {
    // With one step failed, the next would only add false errors.
    for (auto Step : {&Behaviours::typeMessages, &Behaviours::addVariables,
                      &Behaviours::addRules, &Behaviours::checkWords,
                      &Behaviours::checkCycles, &Behaviours::checkSymmetry})
      if (!Diags.hasErrors())
        (this->*Step)();
    // Ranges of the IR point into the specification.
    for (Signal &S : Arch.Signals)
      if (Diags.locate(S.Range).second != 0)
        S.Range = {};
  }

private:
  using Kind = Statement::Kind;
  using Declarer = function_ref<void(unsigned Process, const Expr &,
                                     const std::string &Name, unsigned Type)>;

  void nameProcesses() {
    for (unsigned Index = 0; Index != Arch.Processes.size(); ++Index)
      Processes[Arch.Processes[Index].Name] = Index;
    for (SignalId Id = 0; Id != Arch.Signals.size(); ++Id)
      if (Arch.Signals[Id].Kind == SignalKind::Output)
        Processes.try_emplace(Arch.nameOf(Id), Arch.Signals[Id].Writer);
  }

  /// Empty after an error.
  std::string nameIn(const Expr &Label) {
    Indices Index;
    return Eval.operands(Label, Index) &&
                   Work.spend(Budget::Record + Label.Name.size(), Label.Range)
               ? nameOf(Label, Index)
               : "";
  }

  void
  forEachBody(function_ref<void(const Statement &, unsigned Process)> Body) {
    Eval.forEachStatement(
        M.Statements, Kind::Implement, [&](const Statement &S) {
          if (Processes.empty())
            nameProcesses();
          std::string Name = nameIn(*S.Label);
          if (auto Found = Processes.find(Name); Found != Processes.end()) {
            Labels[Found->second] = S.Label->Range;
            Body(S, Found->second);
          } else if (!Name.empty() && !Eval.hasFailed(*S.Label)) {
            Eval.fail(
                *S.Label,
                "'implement' takes a process or one of its outputs, but '" +
                    Name + "' is neither" +
                    didYouMean(Name, sortedKeys(Processes)));
          }
        });
  }

  void forEachDeclaration(Kind Is, Declarer Declare) {
    forEachBody([&](const Statement &Implement, unsigned Process) {
      Eval.forEachStatement(Implement.Body, Is, [&](const Statement &S) {
        Eval.forEachSignal(S.Targets, [&](const Expr &E,
                                          ArrayRef<int64_t> Index) {
          unsigned Type = declaredType(*this, E);
          if (Type == MessageType)
            Eval.fail(*E.Type, "a behaviour needs a finite type, such as 0..3");
          else if (Type != NoIndex &&
                   Work.spend(Budget::Record + E.Name.size(), E.Range))
            Declare(Process, E, nameOf(E, Index), Type);
        });
      });
    });
  }

  Ports &portsOf(unsigned Process) {
    return Named.try_emplace(Process, Arch, Arch.Processes[Process])
        .first->second;
  }

  /// NoIndex after an error.
  SignalId findOutput(unsigned Process, const Expr &E,
                      const std::string &Name) {
    const Ports &Own = portsOf(Process);
    if (auto Found = Own.Outputs.find(Name); Found != Own.Outputs.end())
      return Found->second;
    if (!Eval.hasFailed(E))
      Eval.fail(E, "process '" + Arch.Processes[Process].Name +
                       "' does not write '" + Name + "'" +
                       didYouMean(Name, sortedKeys(Own.Outputs)));
    return NoIndex;
  }

  void typeMessages() {
    std::vector<unsigned> Types;
    for (const Signal &S : Arch.Signals)
      Types.push_back(S.Type);
    SourceRange Last;
    forEachDeclaration(Kind::MessageTypes, [&](unsigned Process, const Expr &E,
                                               const std::string &Name,
                                               unsigned Type) {
      SignalId Id = findOutput(Process, E, Name);
      if (Id == NoIndex || Types[Id] == Type)
        return;
      if (Types[Id] != MessageType) {
        Eval.fail(E, "'" + Name + "' already has the type " +
                         Arch.Types[Types[Id]].spelling() +
                         "; only a 'message' can be given one");
        return;
      }
      Types[Id] = Type;
      Last = E.Range;
    });
    if (!Last.isValid())
      return;
    std::vector<SignalId> Sources = Arch.usualSources();
    uint64_t Bits = 0;
    for (SignalId Id = 0; Id != Types.size(); ++Id) {
      if (Arch.isMessage(Id) && Sources[Id] != NoIndex)
        Types[Id] = Types[Sources[Id]];
      Bits += Arch.isMessage(Id) ? Arch.Types[Types[Id]].width() : 1;
    }
    if (!Work.allowsSignals(Bits, Last) ||
        !Work.spend(
            Budget::Step * (Bits - Types.size()) * Arch.Scenarios.size(), Last))
      return;
    changeTypes(Arch, Types);
    Named.clear();
  }

  void addVariables() {
    llvm::StringSet<> Taken;
    for (SignalId Id = 0; Id != Arch.Signals.size(); ++Id)
      if (Arch.nameOf(Id).contains('@'))
        Taken.insert(Arch.nameOf(Id));
    forEachDeclaration(Kind::Var, [&](unsigned Index, const Expr &E,
                                      const std::string &Name, unsigned Type) {
      Process &P = Arch.Processes[Index];
      unsigned Width = Arch.Types[Type].width();
      if (E.Name.contains('@'))
        Eval.fail(E, "the name of a variable cannot hold '@'");
      if (!Work.allowsSignals(Arch.Signals.size() + Width, E.Range) ||
          !Work.spend((Name.size() + P.Name.size()) * Width, E.Range))
        return;
      auto [Entry, IsNew] =
          portsOf(Index).Variables.try_emplace(Name, Arch.Signals.size());
      if (!IsNew)
        return Eval.reportClash(
            E, "variable '" + Name + "' of '" + P.Name + "' is declared twice",
            Arch.Signals[Entry->second].Range, "it is first declared here");
      std::string Unique = Name + "@" + P.Name;
      while (!Taken.insert(Unique).second)
        Unique += "'";
      for (SignalId Bit : Arch.bitsOf(
               Arch.addWord(Unique, SignalKind::Output, Type, E.Range))) {
        Arch.Signals[Bit].Writer = Index;
        Arch.Signals[Bit].Private = true;
        P.Writes.push_back(Bit);
      }
    });
  }

  void addRules() {
    Substitution Fold(*Arch.Ctx,
                      [&](SignalId Id) { return Arch.Ctx->var(Id); });
    forEachBody([&](const Statement &Implement, unsigned Process) {
      Scope.enter(Implement, Arch.Processes[Process], portsOf(Process));
      Eval.forEachStatement(
          Implement.Body, {Kind::Init, Kind::Next, Kind::Now},
          [&](const Statement &S) { assign(S, Process, Fold); });
    });
  }

  /// What is left of the `=` of \p S, which is noted. NoIndex after an error.
  SignalId claim(const Statement &S, unsigned Process) {
    const Expr &Label = *S.Label;
    std::string Name = nameIn(Label);
    if (Name.empty())
      return NoIndex;
    const Ports &Own = portsOf(Process);
    bool IsVariable = Own.Variables.count(Name) &&
                      (Label.Value == OwnName || !Own.Outputs.count(Name));
    if (!IsVariable && Label.Value == OwnName) {
      Eval.fail(Label,
                "here '" + Label.Name +
                    "' is a 'var' or a 'let', but there is no variable '" +
                    Name + "'");
      return NoIndex;
    }
    SignalId Word = IsVariable ? Own.Variables.lookup(Name)
                               : findOutput(Process, Label, Name);
    if (Word == NoIndex)
      return NoIndex;
    auto [First, IsNew] =
        (S.Is == Kind::Init ? Starts : Rules).insert({Word, &S});
    if (!IsNew)
      Eval.reportClash(Label,
                       "'" + Name +
                           (S.Is == Kind::Init ? "' has two start values"
                                               : "' is given twice"),
                       First->second->Label->Range, "it is first given here");
    else if (Arch.isMessage(Word))
      Eval.fail(Label, "message '" + Name +
                           "' has no type yet; give one, as in 'writes " +
                           Name + ": 0..3;'");
    else if (S.Is == Kind::Now && !Arch.Processes[Process].Mealy)
      Eval.fail(Label,
                "'now' reads the present step, which the Moore process '" +
                    Arch.Processes[Process].Name + "' cannot; use 'next'");
    else
      return Word;
    return NoIndex;
  }

  void assign(const Statement &S, unsigned Process, Substitution &Fold) {
    SignalId Word = claim(S, Process);
    if (Word == NoIndex)
      return;
    Term Value = Scope.valueOf(S);
    std::optional<Number::BitList> Bits =
        Scope.formulas().store(*S.Value, Value, Word);
    if (!Bits)
      return;
    for (SignalId Bit : Arch.bitsOf(Word)) {
      Rule &Given = Arch.Signals[Bit].Given;
      Formula F = Fold((*Bits)[Bit - Word]);
      if (S.Is != Kind::Init) {
        Given.Value = F;
        Given.IsNow = S.Is == Kind::Now;
      } else if (F.isConstant()) {
        Given.StartsHigh = F.is(Op::True);
      } else {
        Eval.fail(*S.Value,
                  "'init' takes a constant, but this reads a signal at step 0");
      }
    }
    if (S.Is == Kind::Init && Value.Is == Term::Integer)
      checkStart(*S.Value, Value.Value, Arch.typeOf(Word), Fold);
  }

  void checkStart(const Expr &E, const Number &Value, const ValueType &Type,
                  Substitution &Fold) {
    FormulaMaker Maker(*Arch.Ctx, Work);
    Arithmetic Circuit(Maker, Work, E.Range);
    Formula Under = Circuit.less(Value, Number::constant(Type.First));
    Formula Over =
        Circuit.less(Number::constant(Type.First + (Type.Count - 1)), Value);
    if (!Fold(Circuit.any({Under, Over})).is(Op::False))
      Eval.fail(E, "this start value is outside the type " + Type.spelling());
  }

  void checkWords() {
    for (auto [Word, Start] : Starts) {
      const Statement *Given = Rules.lookup(Word);
      std::string Name = "'" + userName(Arch, Word).str() + "'";
      if (!Given)
        Eval.fail(*Start->Label,
                  Name + " has an 'init' but no 'next'; an output that is not "
                         "given is free at step 0 too");
      else if (Given->Is == Kind::Now)
        Eval.fail(
            *Start->Label,
            Name + " is given by 'now', at step 0 too, so it takes no 'init'");
      else if (Diags.locate(Given->Range) != Diags.locate(Start->Range))
        Eval.reportClash(
            *Start->Label,
            Name +
                " is given twice: its 'init' belongs in the file of its 'next'",
            Given->Label->Range, "that is here");
    }
    for (SignalId Id = 0; Id != Arch.Signals.size(); ++Id)
      if (const Signal &S = Arch.Signals[Id];
          S.Private && !S.Given && !Starts.count(Arch.wordOf(Id)))
        Diags.error(S.Range,
                    "variable '" + userName(Arch, Id) + "' has no 'next'");
  }

  void checkCycles() {
    if (SignalId Word = findCycleOfRules(Arch); Word != NoIndex)
      Diags.error(
          Rules.lookup(Word)->Label->Range,
          "'" + userName(Arch, Word) +
              "' depends on itself within one step, through a cycle of 'now'");
  }

  void checkSymmetry() {

    std::optional<Asymmetry> Found = unifySymmetricRules(Arch, Limit);
    if (!Found)
      return;
    SmallVector<SourceRange> Places;
    for (SignalId Word : Found->Words)
      if (const Statement *S = (Found->IsOfStart ? Starts : Rules).lookup(Word))
        Places.push_back(S->Range);
    for (unsigned Process : Found->Processes)
      if (Places.empty() && Labels[Process].isValid())
        Places.push_back(Labels[Process]);
    Places.push_back(Arch.Processes[Found->Processes[0]].Range);
    if (Found->IsUndecided)
      Diags.giveUp(Places.front(), Found->Message);
    else
      Diags.error(Places.front(), Found->Message);
    if (Places.size() > 2 && Places[0].Begin != Places[1].Begin)
      Diags.note(Places[1], "the other is here");
  }

  const Deadline &Limit;
  BodyScope Scope;
  /// By name, and by the names of their outputs.
  llvm::StringMap<unsigned> Processes;
  /// By process: where an `implement` names it.
  std::vector<SourceRange> Labels;
  std::map<unsigned, Ports> Named;
  /// By word: its `init`, and its `next` or `now`.
  llvm::MapVector<SignalId, const Statement *> Starts, Rules;
};

} // namespace

void applyBehaviours(const Lowering &L, const Deadline *Limit) {
  bool HasImplement = false;
  forEachLeaf<Statement>(L.M.Statements, [&](const Statement &S) {
    HasImplement |= S.Is == Statement::Kind::Implement;
  });
  if (HasImplement)
    Behaviours(L, Deadline(Deadline::Never, Limit)).run();
}

} // namespace unrealc::cle
