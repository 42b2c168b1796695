//===- BodyScope.cpp - What the names in an implement mean ----------------===//

#include "Cle/BodyScope.h"
#include "Cle/SignalTable.h"
#include "llvm/ADT/StringExtras.h"

namespace unrealc::cle {

Ports::Ports(const Architecture &Arch, const Process &P) {
  // A link of the system form is called `SOURCE->READER`.
  for (SignalId Id : P.Reads)
    Reads[Arch.Signals[Id].Kind == SignalKind::Link
              ? Arch.nameOf(Id).split("->").first
              : Arch.nameOf(Id)] = Arch.wordOf(Id);
  for (SignalId Id : P.Writes)
    Outputs[Arch.nameOf(Id)] = Arch.wordOf(Id);
}

BodyScope::BodyScope(const Lowering &L)
    : Lowering(L), Formulas(
                       L,
                       [this](const Expr &E, ArrayRef<int64_t> Index) {
                         return read(E, Index);
                       },
                       [this](const Expr &Atom) { return findFault(Atom); }) {
  Formulas.refuseTime([this](const Expr &E) {
    refuse(E, "a behaviour has no temporal operator; keep an earlier value in "
              "a 'var'");
  });
}

SignalId BodyScope::refuse(const Expr &E, const Twine &Message) {
  if (!Eval.isFirstErrorAt(E))
    return NoIndex;
  Diags.error(E.Range, Message);
  if (E.Range.Begin < Current->Range.Begin || E.Range.End > Current->Range.End)
    Diags.note(Current->Value->Range, "the macro is used here");
  return NoIndex;
}

void BodyScope::enter(const Statement &Implement, const Process &P,
                      const Ports &Named) {
  if (std::exchange(Owner, &P) != &P)
    Formulas.forgetCalls();
  Visible = &Named;
  Lets = {};
  Declared.clear();
  Eval.forEachStatement(Implement.Body, Statement::Kind::Let,
                        [&](const Statement &S) { declareLet(S); });
  for (Let *Next : Declared)
    expandLet(*Next);
}

void BodyScope::declareLet(const Statement &S) {
  Indices Index;
  if (!Eval.operands(*S.Label, Index) ||
      !Work.spend(Budget::Record + S.Label->Name.size() +
                      Budget::Step * Eval.frame().size(),
                  S.Range))
    return;
  std::string Name = nameOf(*S.Label, Index);
  if (Visible->Variables.count(Name))
    return Eval.reportClash(*S.Label,
                            "'" + Name + "' is both a 'let' and a 'var'",
                            Arch.Signals[Visible->Variables.lookup(Name)].Range,
                            "the variable is declared here");
  auto [Entry, IsNew] = Lets.try_emplace(Name, Let{&S, Eval.frame()});
  if (IsNew)
    Declared.push_back(&Entry->second);
  else
    Eval.reportClash(*S.Label, "'" + Name + "' is already defined",
                     Entry->second.Source->Label->Range,
                     "the other definition is here");
}

/// A chain of `let`s may be too long to recurse over. So one that names later
/// ones waits for those, and is then expanded again.
void BodyScope::expandLet(Let &First) {
  Needed = {&First};
  while (!Needed.empty()) {
    Let &Next = *Needed.back();
    size_t Before = Needed.size();
    if (Next.State != Let::Done) {
      Next.State = Let::Waiting;
      Eval.resume(Next.Frame, [&] { Next.Value = valueOf(*Next.Source); });
    }
    if (Needed.size() == Before) {
      Next.State = Let::Done;
      Needed.pop_back();
    }
  }
}

Term BodyScope::useLet(const Expr &E, StringRef Name, Let &Used) {
  if (Used.State == Let::New)
    Needed.push_back(&Used);
  else if (Used.State == Let::Waiting)
    refuse(E, "'" + Name + "' is defined in terms of itself");
  else if (Work.spend(Budget::Step * Used.Value.Value.Bits.size(), E.Range))
    return Used.Value;
  return {};
}

Term BodyScope::valueOf(const Statement &S) {
  Current = &S;
  return Formulas.term(*S.Value);
}

Term BodyScope::read(const Expr &E, ArrayRef<int64_t> Index) {
  std::string Name = nameOf(E, Index);
  if (!Work.spend(Budget::Step + Name.size(), E.Range))
    return {};
  if (auto Found = Lets.find(Name); E.Value == OwnName && Found != Lets.end())
    return useLet(E, Name, Found->second);
  SignalId Id = findSignal(E, Name);
  if (Id == NoIndex ||
      !Work.spend(4 * Budget::Step * Arch.bitsOf(Id).size(), E.Range))
    return {};
  return termOfWord(Arch, Id);
}

SignalId BodyScope::findSignal(const Expr &E, const std::string &Name) {
  bool IsVariable = E.Value == OwnName || E.Value == OtherVariable;
  const llvm::StringMap<SignalId> &Table =
      IsVariable ? Visible->Variables
      : E.Value != ReceivedSignal && Visible->Outputs.count(Name)
          ? Visible->Outputs
          : Visible->Reads;
  if (auto Found = Table.find(Name); Found != Table.end())
    return admit(E, Name, Found->second);
  if (IsVariable)
    return refuse(E, "process '" + Owner->Name +
                         "' has no 'var' or 'let' called '" + Name + "'");
  // Finding the cause takes time, so only once.
  return Eval.hasFailed(E) ? NoIndex : refuse(E, whyHidden(E, Name));
}

std::string BodyScope::whyHidden(const Expr &E, const std::string &Name) const {
  std::string Unread =
      "process '" + Owner->Name + "' does not read '" + Name + "'";
  if (E.Value == ReceivedSignal)
    return Unread + ", so it receives nothing of it";
  for (SignalId Id = 0; Id != Arch.Signals.size(); ++Id)
    if (Arch.nameOf(Id) == Name)
      return Unread +
             "; a behaviour may name only what its process reads and writes";
  return "signal '" + Name + "' is not declared";
}

SignalId BodyScope::admit(const Expr &E, const std::string &Name, SignalId Id) {
  if (Arch.isMessage(Id))
    return refuse(E, "message '" + Name +
                         "' has no type yet; its writer's 'implement' must "
                         "give one, as in 'writes " +
                         Name + ": 0..3;'");
  if (Current->Is == Statement::Kind::Init)
    return refuse(E, "'init' takes a constant, so it cannot read '" + Name +
                         "' at step 0");
  return Id;
}

SignalId BodyScope::findFault(const Expr &Atom) {
  if (Atom.Kind == ExprKind::Correct)
    return refuse(Atom, "no process can read 'correct'");
  const Expr &Target = Atom[0];
  SmallVector<std::string, 2> Ends;
  for (const Expr *End :
       Target.Kind == ExprKind::Pair ? Target.Operands : Atom.Operands) {
    Indices Index;
    if (!Eval.operands(*End, Index))
      return NoIndex;
    Ends.push_back(nameOf(*End, Index));
  }
  std::string Name = "faulty(" + llvm::join(Ends, "->") + ")";
  if (!Work.spend(Budget::Step + Name.size(), Atom.Range))
    return NoIndex;
  if (auto Found = Visible->Reads.find(Name); Found != Visible->Reads.end())
    return admit(Atom, Name, Found->second);
  return refuse(Atom, "process '" + Owner->Name + "' cannot read '" + Name +
                          "', since no fault on that target is 'observable'");
}

} // namespace unrealc::cle
