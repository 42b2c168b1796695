//===- Inference.cpp - The inferences that a contradiction needs ----------===//
// Deductions are the edges of a forest, so two equal values have one path
// between them, and later deductions do not change it. A path through the
// constant is told from there outwards, as "high here, so high there too".

#include "Inference.h"

namespace unrealc::argument {

using Kind = ArgumentStep::Kind;

class Inferences::Slice {
public:
  Slice(Inferences &Into, const Knowledge &Known, ArrayRef<unsigned> Cases)
      : Into(Into), Runs(Into.Runs), Known(Known), Edges(Known.deductions()),
        Cases(Cases), Grounds(Edges.size()), Premises(Edges.size()) {
    rootForest();
  }

  std::optional<unsigned> refute() {
    std::vector<bool> Needed(Edges.size());
    Needed.back() = true;
    markPath(Edges.back().Says, Needed);
    for (size_t Edge = Edges.size(); Edge-- > 0;) {
      if (!Needed[Edge])
        continue;
      Grounds[Edge] = groundsOf(Edges[Edge]);
      if (Known.isExhausted())
        return std::nullopt;
      for (Equation Ground : Grounds[Edge])
        markPath(Ground, Needed);
    }
    for (size_t Edge = 0; Edge < Edges.size(); ++Edge)
      for (Equation Ground : Grounds[Edge])
        justify(Ground, Premises[Edge]);
    return contradiction();
  }

private:
  /// An edge, as crossed from one plain value to another.
  struct Crossing {
    unsigned Edge = NoIndex;
    Value From = Low, To = Low;
  };
  struct Node {
    Crossing Up;
    unsigned Depth = 0;
  };

  Value nodeOf(Value V) const { return plain(Runs.earliest(V)); }

  void rootForest() {
    std::map<Value, SmallVector<Crossing, 2>> Incident;
    for (unsigned Edge = 0; Edge + 1 < Edges.size(); ++Edge) {
      auto [A, B] = Edges[Edge].Says;
      Incident[nodeOf(A)].push_back({Edge, plain(B), plain(A)});
      Incident[nodeOf(B)].push_back({Edge, plain(A), plain(B)});
    }
    for (const auto &Root : Incident) {
      if (!Nodes.try_emplace(Root.first).second)
        continue;
      for (SmallVector<Value> Pending{Root.first}; !Pending.empty();) {
        Value Parent = Pending.pop_back_val();
        unsigned Depth = Nodes[Parent].Depth + 1;
        for (Crossing Up : Incident[Parent])
          if (Nodes.try_emplace(nodeOf(Up.From), Node{Up, Depth}).second)
            Pending.push_back(nodeOf(Up.From));
      }
    }
  }

  std::vector<Crossing> pathOf(Equation E) const {
    std::vector<Crossing> Rising, Falling;
    for (auto [A, B] = E; nodeOf(A) != nodeOf(B);) {
      Node First = Nodes.lookup(nodeOf(A));
      Node Second = Nodes.lookup(nodeOf(B));
      if (First.Depth >= Second.Depth) {
        Rising.push_back(First.Up);
        A = First.Up.To;
      } else {
        Falling.push_back({Second.Up.Edge, Second.Up.To, Second.Up.From});
        B = Second.Up.To;
      }
    }
    llvm::append_range(Rising, llvm::reverse(Falling));
    return Rising;
  }

  void markPath(Equation E, std::vector<bool> &Needed) const {
    for (Crossing Next : pathOf(E))
      Needed[Next.Edge] = true;
  }

  /// The classes of the atoms, with those forgotten that \p D does not need.
  std::vector<Value> neededClasses(const Deduction &D) const {
    std::vector<Value> Classes = *D.Classes;
    Value Unused = Runs.end();
    // That a word has one value says that it has no other.
    llvm::MutableArrayRef<Value> Rest = Classes;
    for (unsigned Size : D.Duty->WordSizes) {
      if (llvm::is_contained(Rest.take_front(Size), High))
        for (Value &Class : Rest.take_front(Size))
          Class = Class == Low ? Unused += 2 : Class;
      Rest = Rest.drop_front(Size);
    }
    DenseMap<Value, unsigned> Members{{Low, 1}};
    for (Value Class : Classes)
      ++Members[plain(Class)];
    for (Value &Class : Classes) {
      if (Members[plain(Class)] == 1 || Known.isExhausted())
        continue;
      Value Before = std::exchange(Class, Unused += 2);
      Consequences Still = Into.Duties.evaluate(*D.Duty, Classes);
      if (!Still.Broken && !llvm::is_contained(Still.Forced, D.Says))
        Class = Before;
    }
    return Classes;
  }

  std::vector<Equation> groundsOf(const Deduction &D) const {
    if (D.Cause == Kind::SameView)
      return Runs.heardAlike(D.Says);
    std::vector<Equation> Result;
    if (D.Cause == Kind::Case)
      return Result;
    DenseMap<Value, Value> FirstOfClass{{Low, Low}};
    std::vector<Value> Classes = neededClasses(D);
    for (auto [Atom, Class] : llvm::zip(D.Duty->Atoms, Classes)) {
      Value Member = Atom ^ (Class & 1);
      auto [First, IsNew] = FirstOfClass.try_emplace(plain(Class), Member);
      if (!IsNew)
        Result.emplace_back(First->second, Member);
    }
    return Result;
  }

  /// Infers \p Says by an edge, given the inference \p Given if there is one.
  unsigned infer(Crossing Step, Equation Says, unsigned Given = NoIndex) {
    const Deduction &D = Edges[Step.Edge];
    if (D.Cause == Kind::Case)
      return Cases[llvm::count_if(Edges.take_front(Step.Edge),
                                  [](const Deduction &Earlier) {
                                    return Earlier.Cause == Kind::Case;
                                  })];
    Inference New{
        D.Cause, Says, {Step.From, Step.To}, D.Duty, Premises[Step.Edge], {}};
    if (Given != NoIndex)
      New.Premises.push_back(Given);
    return Into.add(std::move(New));
  }

  /// Infers the level of \p Target, which is known.
  unsigned inferLevel(Value Target) {
    Value At = Low;
    Value Level = Low;
    unsigned Last = NoIndex;
    auto MoveToRunOf = [&](Value Next) {
      if (At != Next)
        Last = Into.add(
            {Kind::SameView, {Next, Level}, {At, Next}, nullptr, {Last}, {}});
    };
    for (Crossing Next : pathOf({Low, Target})) {
      MoveToRunOf(Next.From);
      Equation Says = Edges[Next.Edge].Says;
      Level ^= (Says.first ^ Says.second) & 1;
      At = Next.To;
      Last = infer(Next, {At, Level}, Last);
    }
    MoveToRunOf(plain(Target));
    return Last;
  }

  /// Adds to \p Result the inferences that relate the two sides of \p E.
  void justify(Equation E, std::vector<unsigned> &Result) {
    std::vector<Crossing> Path = pathOf(E);
    if (isConstant(E.first) ||
        llvm::any_of(Path, [](Crossing Next) { return Next.To == Low; })) {
      for (Value Side : {E.first, E.second})
        if (!isConstant(Side))
          Result.push_back(inferLevel(Side));
      return;
    }
    Value At = plain(E.first);
    auto MoveToRunOf = [&](Value Next) {
      Equation Same = std::minmax(At, Next);
      if (At != Next)
        Result.push_back(
            Into.add({Kind::SameView, Same, Same, nullptr, {}, {}}));
    };
    for (Crossing Next : Path) {
      MoveToRunOf(Next.From);
      Result.push_back(inferAsDeduced(Next.Edge));
      At = Next.To;
    }
    MoveToRunOf(plain(E.second));
  }

  unsigned inferAsDeduced(unsigned Edge) {
    Equation Says = Edges[Edge].Says;
    return infer({Edge, plain(Says.first), plain(Says.second)}, Says);
  }

  unsigned contradiction() {
    const Deduction &Last = Edges.back();
    Inference New{Kind::Contradiction, {}, {}, Last.Duty, {}, {}};
    justify(Last.Says, New.Premises);
    if (Last.Duty)
      llvm::append_range(New.Premises, Premises.back());
    else
      New.Premises.push_back(inferAsDeduced(Edges.size() - 1));
    return Into.add(std::move(New));
  }

  Inferences &Into;
  const Replay &Runs;
  const Knowledge &Known;
  ArrayRef<Deduction> Edges;
  ArrayRef<unsigned> Cases;
  DenseMap<Value, Node> Nodes;
  /// By edge that is needed: what it rests on, and the inferences for that.
  std::vector<std::vector<Equation>> Grounds;
  std::vector<std::vector<unsigned>> Premises;
};

unsigned Inferences::add(Inference New) {
  // That a word has exactly one value goes without saying.
  for (unsigned Premise : std::exchange(New.Premises, {})) {
    if (All[Premise].Duty && All[Premise].Duty->isTyping())
      llvm::append_range(New.Premises, All[Premise].Premises);
    else
      New.Premises.push_back(Premise);
  }
  sortUnique(New.Premises);
  size_t Duty = New.Duty ? New.Duty - Duties.all().begin() : NoIndex;
  auto [Entry, IsNew] = Numbers.try_emplace(
      {New.What, New.Says, New.Compared, Duty, New.Premises}, All.size());
  if (IsNew) {
    for (unsigned Premise : New.Premises)
      llvm::append_range(New.Cases, All[Premise].Cases);
    sortUnique(New.Cases);
    All.push_back(std::move(New));
  }
  return Entry->second;
}

unsigned Inferences::addCase(Equation Says) {
  unsigned Index = All.size();
  All.push_back({Kind::Case, Says, {}, nullptr, {}, {Index}});
  return Index;
}

std::optional<unsigned> Inferences::addRefutation(const Knowledge &Known,
                                                  ArrayRef<unsigned> Cases) {
  return Slice(*this, Known, Cases).refute();
}

} // namespace unrealc::argument
