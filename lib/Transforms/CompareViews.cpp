//===- CompareViews.cpp - A query against unlimited messages --------------===//
// No variable stands for a message. Two deliveries are equal if both are
// silent, or both are one output that was written from equal views. So the
// environment chooses all first, and only the outputs that formulas name are
// left to the system.

#include "unrealc/Transforms/CompareViews.h"
#include "unrealc/IR/Walk.h"
#include "unrealc/Model/NormalForm.h"
#include "unrealc/Support/Limits.h"
#include "unrealc/Support/Text.h"
#include "unrealc/Transforms/ArchitecturePasses.h"
#include <deque>
#include <llvm/ADT/StringSet.h>

namespace unrealc {

void holdInputs(Architecture &Arch) {
  for (Signal &S : Arch.Signals)
    S.Fixed |= S.Kind == SignalKind::Input;
}

Error checkViewsCompare(const Architecture &Arch) {
  std::vector<SignalId> Sources = Arch.usualSources();
  std::vector<bool> Mentioned = Arch.mentionedSignals();
  for (const Scenario &S : Arch.Scenarios) {
    for (const Wire &W : S.Wires) {
      LinkCases Cases = S.casesOf(W.Link);
      StringRef Flaw =
          Mentioned[W.Link]             ? "a formula names it"
          : W.Source != Sources[W.Link] ? "it has several senders"
          : Arch.Processes[Arch.Signals[W.Source].Writer].Mealy
              ? "its sender is Mealy"
          : llvm::any_of(Cases, [](const LinkCase &C) { return C.Delay != 0; })
              ? "a fault makes it deliver old values"
              : "";
      if (!Flaw.empty())
        return makeError("this query cannot take '" +
                         printable(Arch.nameOf(W.Link)) +
                         "' as a message of any width, since " + Flaw +
                         "; use -guided, or the search (no -solver or -emit), "
                         "or links of a finite type without -unlimited");
    }
  }
  return Error::success();
}

namespace {

class ViewComparer {
public:
  ViewComparer(const Architecture &Whole, const Architecture &Arch,
               unsigned Paths, bool HoldLies)
      : Whole(Whole), Arch(Arch), Ctx(*Query.Ctx), Paths(Paths),
        HoldLies(HoldLies), Sources(Whole.usualSources()),
        Outputs(Whole.programOutputs()) {
    for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
      Partitioned[Arch.Signals[Id].Name] = Id;
    for (const Signal &S : Whole.Signals)
      if (S.Kind == SignalKind::Control)
        Controls.insert(S.Name);
    CanFallSilent.resize(Whole.Signals.size());
    for (const Scenario &S : Whole.Scenarios)
      for (const Strike &X : S.Strikes)
        if (S.Faults[X.Fault].Type->Does.From == Effect::Silence)
          CanFallSilent[X.Link] = true;
    for (unsigned Run = 0; Run < Paths; ++Run)
      OnRun.emplace_back(Ctx,
                         [this, Run](SignalId Id) { return copyOf(Id, Run); });
  }

  Expected<QptlQuery> run();

private:
  /// A process of the whole architecture, on a run.
  using Actor = std::pair<unsigned, unsigned>;

  Formula add(StringRef Name, const Twine &Run, Formula Definition = {}) {
    Query.Vars.push_back(
        {Name.str(), Run.str(), false, false, false, Definition});
    return Ctx.var(Query.Vars.size() - 1);
  }
  /// Of a signal that a link's definition names. All other choices there steer
  /// a fault.
  bool isLie(const Signal &S) const {
    return S.Kind == SignalKind::Input && !Controls.contains(S.Name) &&
           !Controls.contains(S.Subject);
  }
  Formula copyOf(SignalId Id, unsigned Run);
  Formula valueOf(SignalId Old, unsigned Run) {
    return copyOf(Partitioned.lookup(Whole.Signals[Old].Name), Run);
  }
  const std::vector<Formula> &originsOf(SignalId Link, unsigned Run);
  Formula sameRead(SignalId Left, unsigned LeftRun, SignalId Right,
                   unsigned RightRun);
  Formula wereAlike(Actor A, Actor B);
  Formula sameReads(Actor A, Actor B);
  void addConsistency();
  void addGroups();
  QptlQuery inOrder();
  bool isTooLarge() const {
    return Ctx.size() + Query.Consistent.size() > limits::QuerySize;
  }

  const Architecture &Whole, &Arch;
  QptlQuery Query;
  Context &Ctx;
  unsigned Paths;
  bool HoldLies;
  std::vector<SignalId> Sources, Outputs;
  std::vector<bool> CanFallSilent;
  llvm::StringMap<SignalId> Partitioned;
  llvm::StringSet<> Controls;
  std::deque<Substitution> OnRun;
  std::map<std::pair<SignalId, unsigned>, Formula> Copies;
  std::map<std::pair<SignalId, unsigned>, std::vector<Formula>> Origins;
  std::map<std::pair<Actor, Actor>, Formula> Parted;
  /// Definitions that are still to be made, so that nothing recurses along a
  /// chain.
  std::vector<std::function<void()>> Pending;
  llvm::DenseSet<unsigned> Universal;
};

} // namespace

Formula ViewComparer::copyOf(SignalId Id, unsigned Run) {
  Formula &Copy = Copies[{Id, Run}];
  if (Copy)
    return Copy;
  const Signal &S = Arch.Signals[Id];
  Copy = add(S.Name, Twine(Run + 1));
  Query.Vars.back().Rigid = S.Kind == SignalKind::Selector;
  if (S.Kind == SignalKind::Output) {
    Query.Vars.back().SharesStart = !Arch.Processes[S.Writer].Mealy;
    Universal.insert(Copy.var());
  }
  if (S.Definition)
    Pending.push_back([this, Var = Copy.var(), Definition = S.Definition, Run] {
      Formula Made = OnRun[Run](Definition);
      Query.Vars[Var].Definition = Made;
    });
  return Copy;
}

/// By run: whether \p Link carries on \p Run what its sender says on that one.
/// If on none, it is silent.
const std::vector<Formula> &ViewComparer::originsOf(SignalId Link,
                                                    unsigned Run) {
  auto [Entry, IsNew] =
      Origins.try_emplace({Link, Run}, Paths, Ctx.constant(false));
  std::vector<Formula> &From = Entry->second;
  if (!IsNew)
    return From;
  const std::string &Name = Whole.Signals[Link].Name;
  auto Carries = [&](bool Truth) {
    return Substitution(Ctx, [&](SignalId Id) {
      const Signal &S = Arch.Signals[Id];
      return S.Kind == SignalKind::Output ? Ctx.constant(Truth)
             : isLie(S)                   ? Ctx.constant(!Truth)
                                          : copyOf(Id, Run);
    })(Arch.Signals[Partitioned.lookup(Name)].Definition);
  };
  Formula Lies = Carries(false);
  From[Run] = Carries(true);
  for (unsigned Other : {(Run + 1) % Paths, (Run + Paths - 1) % Paths}) {
    if (Other == Run || !From[Other].is(Op::False) || Lies.is(Op::False))
      continue;
    Formula Copied = add("copy(" + Name + "," + std::to_string(Other + 1) + ")",
                         Twine(Run + 1));
    Query.Vars.back().Rigid = HoldLies;
    From[Other] = Ctx.all({Lies, Copied});
    Lies = Ctx.all({Lies, Ctx.negate(Copied)});
  }
  From[Run] = Ctx.any({From[Run], Lies});
  return From;
}

Formula ViewComparer::sameRead(SignalId Left, unsigned LeftRun, SignalId Right,
                               unsigned RightRun) {
  SignalId LeftSource = Sources[Left], RightSource = Sources[Right];
  if (LeftSource == NoIndex && RightSource == NoIndex) {
    Formula Value = valueOf(Left, LeftRun);
    return Ctx.iff(Value, valueOf(Right, RightRun));
  }
  if (LeftSource == NoIndex || RightSource == NoIndex)
    return Ctx.constant(false);
  const std::vector<Formula> &A = originsOf(Left, LeftRun),
                             &B = originsOf(Right, RightRun);
  SmallVector<Formula> Ways;
  if (CanFallSilent[Left])
    Ways.push_back(Ctx.negate(Ctx.any({Ctx.any(A), Ctx.any(B)})));
  for (unsigned X = 0; X < Paths && Outputs[LeftSource] == Outputs[RightSource];
       ++X)
    for (unsigned Y = 0; Y < Paths; ++Y)
      if (!A[X].is(Op::False) && !B[Y].is(Op::False))
        Ways.push_back(
            Ctx.all({A[X], B[Y],
                     wereAlike({Whole.Signals[LeftSource].Writer, X},
                               {Whole.Signals[RightSource].Writer, Y})}));
  return Ctx.any(Ways);
}

Formula ViewComparer::sameReads(Actor A, Actor B) {
  SmallVector<Formula> Equal;
  for (auto [Left, Right] : llvm::zip(Whole.Processes[A.first].Reads,
                                      Whole.Processes[B.first].Reads))
    if ((Left != Right || A.second != B.second) &&
        (Sources[Left] == NoIndex || Sources[Right] == NoIndex ||
         Whole.Signals[Left].Bit == 0))
      Equal.push_back(sameRead(Left, A.second, Right, B.second));
  return Ctx.all(Equal);
}

/// Whether they have read the same before this step: one bit for each pair.
Formula ViewComparer::wereAlike(Actor A, Actor B) {
  if (A == B)
    return Ctx.constant(true);
  if (B < A)
    std::swap(A, B);
  Formula &Before = Parted[{A, B}];
  if (!Before) {
    auto Label = [&](Actor X) {
      return Whole.Processes[X.first].Name + "@" + std::to_string(X.second + 1);
    };
    Formula Apart = add("apart(" + Label(A) + "," + Label(B) + ")", "");
    Before =
        add("was(" + Query.Vars.back().Signal + ")", "", Ctx.previous(Apart));
    Pending.push_back([=, Before = Before] {
      Formula Made = Ctx.any({Before, Ctx.negate(sameReads(A, B))});
      Query.Vars[Apart.var()].Definition = Made;
    });
  }
  return Ctx.negate(Before);
}

void ViewComparer::addConsistency() {
  // By the output of a program: its copies.
  std::map<SignalId, std::vector<std::pair<Actor, unsigned>>> Written;
  for (SignalId Old = 0; Old < Whole.Signals.size(); ++Old)
    for (unsigned Run = 0;
         Run < Paths && Whole.Signals[Old].Kind == SignalKind::Output; ++Run)
      if (auto Found =
              Copies.find({Partitioned.lookup(Whole.Signals[Old].Name), Run});
          Found != Copies.end())
        Written[Outputs[Old]].push_back(
            {{Whole.Signals[Old].Writer, Run}, Found->second.var()});
  std::map<std::pair<Actor, Actor>, Consistency> ByActors;
  for (const auto &All : llvm::make_second_range(Written))
    for (auto A = All.begin();
         A != All.end() && ByActors.size() <= limits::QuerySize; ++A)
      for (auto B = std::next(A); B != All.end(); ++B)
        ByActors[{A->first, B->first}].Outputs.emplace_back(A->second,
                                                            B->second);
  for (auto &[Actors, Pair] : ByActors) {
    if (isTooLarge())
      return;
    const Process &P = Whole.Processes[Actors.first.first];
    Query.Consistent.push_back({P.Name, P.Mealy,
                                sameReads(Actors.first, Actors.second),
                                std::move(Pair.Outputs)});
  }
}

void ViewComparer::addGroups() {
  NegationNormalForm Normal(Ctx);
  for (const Scenario &S : Arch.Scenarios) {
    for (unsigned Run = 0; Run < Paths && !isTooLarge(); ++Run) {
      Violation V{Normal.ofNegation(OnRun[Run](S.formula(*Arch.Ctx))), {}};
      for (SignalId Id : S.Recovering)
        V.Recovering.push_back(copyOf(Id, Run).var());
      Query.Groups.push_back({S.Name, OnRun[Run](S.Path), {V}});
    }
  }
}

/// The query with each definition after those that it reads in the same step,
/// and with its prefix.
QptlQuery ViewComparer::inOrder() {
  auto Awaited = [&](Formula F) -> ArrayRef<Formula> {
    if (F.is(Op::Var) && Query.Vars[F.var()].Definition)
      return Query.Vars[F.var()].Definition;
    return F.is(Op::Previous) ? ArrayRef<Formula>() : F.operands();
  };
  std::vector<Formula> All;
  for (unsigned Var = 0; Var < Query.Vars.size(); ++Var)
    All.push_back(Ctx.var(Var));
  QptlQuery Sorted;
  std::vector<unsigned> Numbers(Query.Vars.size());
  for (unsigned Var : variablesInOrderOfUse(All, Awaited)) {
    Numbers[Var] = Sorted.Vars.size();
    Sorted.Vars.push_back(Query.Vars[Var]);
  }
  Substitution Rename(
      *Sorted.Ctx, [&](unsigned Var) { return Sorted.Ctx->var(Numbers[Var]); });
  for (Quantifier Kind : {Quantifier::Exists, Quantifier::Forall})
    for (unsigned Var = 0; Var < Numbers.size(); ++Var)
      if (!Query.Vars[Var].Definition &&
          Universal.contains(Var) == (Kind == Quantifier::Forall))
        quantify(Sorted.Blocks, Kind, Numbers[Var]);
  for (QptlVariable &Var : Sorted.Vars)
    if (Var.Definition)
      Var.Definition = Rename(Var.Definition);
  for (Consistency &Pair : Sorted.Consistent = Query.Consistent) {
    Pair.SameView = Rename(Pair.SameView);
    for (auto &[A, B] : Pair.Outputs)
      std::tie(A, B) = std::pair(Numbers[A], Numbers[B]);
  }
  for (Group &G : Sorted.Groups = Query.Groups) {
    G.Path = Rename(G.Path);
    G.Violations[0].Broken = Rename(G.Violations[0].Broken);
    for (unsigned &Var : G.Violations[0].Recovering)
      Var = Numbers[Var];
  }
  return Sorted;
}

Expected<QptlQuery> ViewComparer::run() {
  addGroups();
  addConsistency();
  while (!Pending.empty() && !isTooLarge()) {
    std::function<void()> Define = std::move(Pending.back());
    Pending.pop_back();
    Define();
  }
  if (isTooLarge())
    return makeError("the expanded query is larger than the limit of " +
                     Twine(limits::QuerySize) + " terms; use fewer runs");
  return inOrder();
}

Expected<QptlQuery> compareViews(Architecture Arch, unsigned Paths,
                                 bool HoldLies) {
  if (Error Failure = checkViewsCompare(Arch))
    return Failure;
  // Only what decides a delivery is wanted of partition, and each bit of a word
  // shows that.
  Architecture Bits = Arch;
  for (Signal &S : Bits.Signals) {
    S.Given = {};
    S.Private = S.StartsLow = false;
    if (S.Kind == SignalKind::Output || S.Kind == SignalKind::Link) {
      S.Type = BoolType;
      S.Bit = 0;
    }
  }
  partition(Bits);
  return ViewComparer(Arch, Bits, Paths, HoldLies).run();
}

} // namespace unrealc
