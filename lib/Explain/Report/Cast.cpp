//===- Cast.cpp - The processes that matter -------------------------------===//

#include "Sections.h"

#include "unrealc/Model/Delivery.h"

#include <set>

namespace unrealc::report {

/// Processes that play one part.
using Group = std::set<unsigned>;

static void addArgumentGroups(const Architecture &Arch, const Explanation &Why,
                              std::vector<Group> &Groups) {
  for (const ArgumentStep &Step : Why.Argument)
    Groups.emplace_back(Step.Processes.begin(), Step.Processes.end());
  for (const ArgumentStep &Step : Why.Argument) {
    Group &Writers = Groups.emplace_back();
    for (const Fact &F : Step.Facts)
      for (const Cell &C : {F.Left, F.Right.value_or(F.Left)})
        if (Arch.Signals[C.Signal].Kind == SignalKind::Output)
          Writers.insert(Arch.Signals[C.Signal].Writer);
  }
}

static void addRunGroups(const Architecture &Arch, const Counterexample &Proof,
                         std::vector<Group> &Groups) {
  Deliveries Post(Arch, Proof);
  for (unsigned Run = 0; Run < Proof.Runs.size(); ++Run) {
    Group Prompted, Failing, Misled;
    for (unsigned Reader = 0; Reader < Arch.Processes.size(); ++Reader)
      for (SignalId Id : Arch.Processes[Reader].Reads)
        for (unsigned Step = 0; Step < Proof.Depth; ++Step) {
          Delivery D = Post.at(Run, Id, Step);
          if (D.Source == NoIndex && !D.Value.isLow())
            Prompted.insert(Reader);
          if (D.Source != NoIndex && D.What != Delivery::Kind::True) {
            Failing.insert(Arch.Signals[D.Source].Writer);
            Misled.insert(Reader);
          }
        }
    Groups.insert(Groups.end(), {Prompted, Failing, Misled});
  }
}

std::vector<unsigned> chooseCast(const Architecture &Arch,
                                 const Counterexample *Proof,
                                 const Explanation *Why) {
  constexpr size_t MostDrawn = 8, SmallGroup = 3;
  std::vector<Group> Groups;
  if (Arch.Processes.size() > MostDrawn) {
    if (Why)
      addArgumentGroups(Arch, *Why, Groups);
    if (Proof)
      addRunGroups(Arch, *Proof, Groups);
  }

  Group Cast;
  auto Draw = [&](const Group &From, size_t Wanted) {
    size_t Drawn =
        llvm::count_if(From, [&](unsigned P) { return Cast.count(P); });
    for (unsigned P : From)
      if (Drawn < Wanted && Cast.size() < MostDrawn)
        Drawn += Cast.insert(P).second;
  };
  // Every part is cast before any gets a second player.
  for (const Group &G : Groups)
    Draw(G, 1);
  for (const Group &G : Groups)
    Draw(G, G.size() <= SmallGroup ? G.size() : 2);
  if (Cast.empty())
    for (unsigned P = 0; P < std::min(MostDrawn, Arch.Processes.size()); ++P)
      Cast.insert(P);
  return {Cast.begin(), Cast.end()};
}

} // namespace unrealc::report
