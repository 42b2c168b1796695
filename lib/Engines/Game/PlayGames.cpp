//===- PlayGames.cpp - The games of a design, in turns --------------------===//

#include "Contest.h"
#include "unrealc/Check/Checker.h"
#include "unrealc/Engines/Engines.h"
#include "unrealc/Support/Log.h"

namespace unrealc::search {

namespace {
class GamePlayer : public Engine {
public:
  GamePlayer(const Architecture &Arch, bool MayRefute, const Deadline &Limit)
      : Engine(Limit), Arch(Arch), Groups(contestsOf(Arch)) {
    if (MayRefute)
      Wanted.push_back(games::Environment);
    if (isGame(Arch))
      Wanted.push_back(games::System);
  }

  Reply step() override;

private:
  Reply play(Effort &Try);

  const Architecture &Arch;
  /// Those that are not known to be won by the system; the last is Current.
  std::vector<std::vector<unsigned>> Groups;
  SmallVector<games::Player, 2> Wanted;
  std::optional<Contest> Current;
  std::optional<games::Machine> Won;
  std::optional<Proof> Found;
  uint64_t Ticks = 4'000'000;
};
} // namespace

Reply GamePlayer::play(Effort &Try) {
  if (!Current)
    Current.emplace(Arch, Groups.back(), Try);
  if (!Won && !(Won = Current->Played.solve(Wanted, Try)))
    return Working();
  if (Won->Winner == games::System) {
    if (llvm::is_contained(Wanted, games::System))
      return Drafted{[this](Effort &) { return Current->protocolBy(*Won); },
                     /*IsRough=*/true};
    Groups.pop_back();
    Current.reset();
    Won.reset();
    return Working();
  }
  if (!llvm::is_contained(Wanted, games::Environment))
    return Exhausted();
  if (!Found)
    Found = Current->proofBy(*Won);
  // Nothing else is likely to be as near to a proof.
  Try.allowMore(2 * Try.spent() + 2 * Ticks);
  CheckResult Checked = check(Arch, *Found, Effort(Try, Effort::Endless));
  logProgress("game: " + (Checked.Reason.empty() ? "checked" : Checked.Reason));
  // A lone process may tell scenarios apart by links that the game leaves out.
  if (Checked.Accepted)
    return *Checked.Accepted;
  return Checked.Outcome == Validity::Invalid ? Reply(Exhausted()) : Working();
}

Reply GamePlayer::step() {
  if (Groups.empty() || Wanted.empty())
    return Exhausted();
  // Others need the one table of diagrams too, so each try starts anew, with
  // more work.
  Effort Try(Work, Ticks);
  Reply Reached = play(Try);
  if (!std::holds_alternative<Working>(Reached) || !Current)
    return Reached;
  Ticks = llvm::SaturatingMultiply<uint64_t>(Ticks, 4);
  return Try.left() == 0 ? Reply(Working()) : Exhausted();
}

Attempts planGame(const Question &Asked) {
  return {attempt<GamePlayer>("playing", 1, 0, std::cref(Asked.Links.Arch),
                              !Asked.NeedsRuns)};
}

std::optional<bool> winsSeeingAll(const Architecture &Arch, Effort &Work) {
  std::vector<std::vector<unsigned>> Groups = contestsOf(Arch);
  for (const std::vector<unsigned> &Scenarios : Groups) {
    Contest Each(Arch, Scenarios, Work);
    std::optional<games::Machine> Won = Each.Played.solve({}, Work);
    if (!Won)
      return std::nullopt;
    // Links that differ would tell a process which scenario it is in.
    bool AreAlike = llvm::all_of(Scenarios, [&](unsigned Index) {
      return Arch.Scenarios[Index].Wires == Arch.Scenarios[Scenarios[0]].Wires;
    });
    if (Won->Winner == games::Environment)
      return AreAlike ? std::optional(false) : std::nullopt;
  }
  // It has won each game, but was told which one it played.
  return Groups.size() > 1 ? std::nullopt : std::optional(true);
}

} // namespace unrealc::search
