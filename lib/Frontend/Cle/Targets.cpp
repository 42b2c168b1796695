//===- Targets.cpp - What a fault can strike ------------------------------===//

#include "Cle/Targets.h"

#include "unrealc/Support/Text.h"

#include "llvm/ADT/EquivalenceClasses.h"

namespace unrealc::cle {

Targets::Targets(const Lowering &L, SignalTable &Signals, const Network &Net)
    : Lowering(L), Signals(Signals), Net(Net) {
  auto Add = [&](const std::string &Name, Target::Kind Is) {
    auto [Entry, IsNew] = Named.try_emplace(Name);
    Entry->second.Name = Name;
    Entry->second.Is = Is;
    Entry->second.Ambiguous = !IsNew;
    return &Entry->second;
  };
  // By output: its own target, and its writer's.
  std::vector<std::pair<Target *, Target *>> Owners(Arch.Signals.size());
  for (const Process &P : Arch.Processes) {
    Target *Writer = Add(P.Name, Target::OfProcess);
    for (SignalId Id : P.Writes)
      if (Arch.wordOf(Id) == Id)
        Owners[Id] = {Add(Arch.nameOf(Id).str(), Target::OfSignal), Writer};
  }
  for (unsigned Wire = 0; Wire != Net.wires().size(); ++Wire) {
    auto [Own, Writer] = Owners[Arch.wordOf(Net.wires()[Wire].Source)];
    Own->Wires.push_back(Wire);
    Writer->Wires.push_back(Wire);
  }
}

bool Targets::spendOnName(const Expr &Name) {
  return Work.spend(
      Budget::Step * (4 + Name.Operands.size()) + Name.Name.size(), Name.Range);
}

Target *Targets::named(const Expr &Name, ArrayRef<int64_t> Index) {
  if (!spendOnName(Name))
    return nullptr;
  std::string Text = nameOf(Name, Index);
  auto Found = Named.find(Text);
  if (Found != Named.end() && !Found->second.Ambiguous)
    return &Found->second;
  reportBadTarget(Name, Text);
  return nullptr;
}

unsigned Targets::reader(const Expr &Name, ArrayRef<int64_t> Index) {
  if (!spendOnName(Name))
    return NoIndex;
  std::string Text = nameOf(Name, Index);
  unsigned Reader = Net.findProcess(Text);
  if (Reader == NoIndex && Eval.isFirstErrorAt(Name))
    Diags.error(Name.Range, "a pair ends in the process that reads, but '" +
                                Text + "' is no process" +
                                didYouMean(Text, namesIn(Arch.Processes)));
  return Reader;
}

void Targets::splitByReader(Target &From, SourceRange Range) {
  bool IsProcess = From.Is == Target::OfProcess;
  unsigned Itself = IsProcess ? Net.findProcess(From.Name) : NoIndex;
  for (unsigned Wire : From.Wires)
    for (unsigned Reader : Net.readersOf(Wire)) {
      if (!Work.spend(Budget::Step, Range))
        return;
      if (Reader == Itself)
        continue;
      Target *&Pair = From.Pairs[Reader];
      if (!Pair) {
        Pair = &AllPairs.emplace_back();
        Pair->Name = From.Name + "->" + Arch.Processes[Reader].Name;
        Pair->Is = IsProcess ? Target::ProcessPair : Target::SignalPair;
        Work.spend(sizeof(Target) + Pair->Name.size(), Range);
      }
      Pair->Wires.push_back(Wire);
    }
}

/// Reports an error if not.
bool Targets::hasOwnLinks(const Expr &E, const Target &Pair) {
  if (!Work.spend(Budget::Arithmetic * Pair.Wires.size(), E.Range))
    return false;
  for (unsigned Wire : Pair.Wires)
    if (Net.isBroadcast(Wire)) {
      SignalId Shared = Net.wires()[Wire].Source;
      Eval.reportClash(
          E,
          "pair '" + Pair.Name +
              "' cannot fail alone, since all readers share the link of '" +
              Arch.nameOf(Shared) + "'",
          Arch.Signals[Shared].Range,
          "it is broadcast here; 'writes' gives each reader a link");
      return false;
    }
  return true;
}

/// Calls \p Body for each pair that \p E names: with null if it has no link.
void Targets::forEachPair(const Expr &E, function_ref<void(Target *)> Body) {
  SmallVector<unsigned, 4> Readers;
  Eval.forEachIndex(E[1], [&](ArrayRef<int64_t> Index) {
    if (unsigned Reader = reader(E[1], Index); Reader != NoIndex)
      Readers.push_back(Reader);
  });
  Eval.forEachIndex(E[0], [&](ArrayRef<int64_t> Index) {
    Target *From = named(E[0], Index);
    if (!From || !Work.spend(Budget::Step * Readers.size(), E.Range))
      return;
    if (From->Pairs.empty())
      splitByReader(*From, E.Range);
    for (unsigned Reader : Readers)
      if (Target *Pair = From->Pairs.lookup(Reader);
          !Pair || hasOwnLinks(E, *Pair))
        Body(Pair);
  });
}

Target *Targets::find(const Expr &E) {
  if (E.Kind != ExprKind::Pair) {
    Indices Index;
    return Eval.operands(E, Index) ? named(E, Index) : nullptr;
  }
  Target *Found = nullptr;
  forEachPair(E, [&](Target *Pair) {
    Found = Pair;
    if (!Pair)
      reportNoLink(E);
  });
  return Found;
}

void Targets::forEach(ArrayRef<Item> Items,
                      function_ref<void(const Expr &, Target &)> Body) {
  const Expr *Unlinked = nullptr;
  bool AnyLinked = false;
  Eval.forEachItem(Items, [&](const Expr &E) {
    if (E.Kind != ExprKind::Pair)
      return Eval.forEachIndex(E, [&](ArrayRef<int64_t> Index) {
        if (Target *T = named(E, Index))
          Body(E, *T);
      });
    forEachPair(E, [&](Target *Pair) {
      AnyLinked |= Pair != nullptr;
      if (Pair)
        Body(E, *Pair);
      else if (!Unlinked)
        Unlinked = &E;
    });
  });
  if (Unlinked && !AnyLinked)
    reportNoLink(*Unlinked);
}

SignalId Targets::addControl(std::string Name, SourceRange Range) {
  if (unsigned Uses = ++NameUses[Name]; Uses > 1)
    Name += "#" + std::to_string(Uses);
  return Signals.add(Name, SignalKind::Control, Range);
}

SignalId Targets::faulty(Target &T, SourceRange Range) {
  if (T.Faulty == NoIndex)
    T.Faulty =
        Signals.add("faulty(" + T.Name + ")", SignalKind::Control, Range);
  return T.Faulty;
}

SignalId Targets::picked(Target &T, unsigned Nth, SourceRange Range) {
  while (T.Picks.size() <= Nth) {
    SignalId Pick = addControl("picked(" + T.Name + ")", Range);
    if (Pick == NoIndex)
      return NoIndex;
    Arch.Signals[Pick].Fixed = true;
    T.Picks.push_back(Pick);
  }
  return T.Picks[Nth];
}

// A reader gets all that the target wrote or none of it, and a broadcast
// reaches all of its readers or none. So broadcasts join readers into groups.
ArrayRef<Target::Audience> Targets::audiences(Target &T, SourceRange Range) {
  if (!T.Audiences.empty())
    return T.Audiences;
  llvm::EquivalenceClasses<unsigned> Together;
  for (unsigned Wire : T.Wires)
    for (unsigned Reader : Net.readersOf(Wire))
      if (Work.spend(Budget::Step, Range))
        Together.unionSets(Net.readersOf(Wire).front(), Reader);
  llvm::MapVector<unsigned, SmallVector<unsigned, 2>> Groups;
  for (unsigned Wire : T.Wires)
    Groups[Together.getOrInsertLeaderValue(Net.readersOf(Wire).front())]
        .push_back(Wire);
  for (auto &[Reader, Wires] : Groups) {
    std::string Name = T.Name;
    if (llvm::any_of(Wires,
                     [&](unsigned Wire) { return Net.isBroadcast(Wire); }))
      Name += "->*";
    else if (!T.isPair())
      Name += "->" + Arch.Processes[Reader].Name;
    T.Audiences.push_back(
        {addControl("unheard(" + Name + ")", Range), std::move(Wires)});
  }
  return T.Audiences;
}

void Targets::reportNoLink(const Expr &E) {
  Eval.fail(E, "no link matches this pair; in 'A -> B', B must read from A, "
               "and be another process");
}

void Targets::reportBadTarget(const Expr &E, const std::string &Name) {
  if (!Eval.isFirstErrorAt(E))
    return;
  if (Named.count(Name))
    return Diags.error(E.Range,
                       "target '" + Name +
                           "' is both a process and a signal; rename one");
  std::vector<std::string> Valid = namesIn(Arch.Processes);
  for (SignalId Id = 0; Id != Arch.Signals.size();
       Id += Arch.bitsOf(Id).size()) {
    if (Arch.Signals[Id].Kind == SignalKind::Output)
      Valid.push_back(Arch.nameOf(Id).str());
    else if (Arch.nameOf(Id) == Name)
      return Diags.error(
          E.Range,
          "input '" + Name +
              "' cannot be faulty; a target is a process or a written signal");
  }
  Diags.error(E.Range, "target '" + Name + "' is no process or written signal" +
                           didYouMean(Name, Valid));
}

} // namespace unrealc::cle
