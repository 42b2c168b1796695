//===- PlayGames.cpp - The games of a design, in turns --------------------===//

#include "Contest.h"
#include "unrealc/Check/Checker.h"
#include "unrealc/Support/Log.h"
#include "unrealc/Synthesis/Builder.h"

namespace unrealc::synthesis {

namespace {
class GamePlayer : public Builder {
public:
  GamePlayer(const Architecture &Arch, bool MayRefute, const Deadline &Limit)
      : Builder(Limit), Arch(Arch), Groups(contestsOf(Arch)) {
    if (MayRefute)
      Wanted.push_back(games::Environment);
    if (isGame(Arch))
      Wanted.push_back(games::System);
  }

  Outcome step() override;
  Protocol finish(const Deadline &) override {
    return Current->protocolBy(*Won);
  }
  std::string ruledOut() const override { return ""; }

private:
  Outcome play(Effort &Try);

  const Architecture &Arch;
  /// Those that are not known to be won by the system; the last is Current.
  std::vector<std::vector<unsigned>> Groups;
  SmallVector<games::Player, 2> Wanted;
  std::optional<Contest> Current;
  std::optional<games::Machine> Won;
  uint64_t Ticks = 4'000'000;
};
} // namespace

Builder::Outcome GamePlayer::play(Effort &Try) {
  if (!Current) {
    Current.emplace(Arch, Groups.back());
    Try.spend(40 * uint64_t{Current->Loop.Ctx.size()});
  }
  if (!Won && !(Won = Current->Played.solve(Wanted, Try)))
    return Outcome::Going;
  if (Won->Winner == games::System) {
    if (llvm::is_contained(Wanted, games::System))
      return Outcome::Realized;
    Groups.pop_back();
    Current.reset();
    Won.reset();
    return Outcome::Going;
  }
  if (!llvm::is_contained(Wanted, games::Environment))
    return Outcome::Exhausted;
  if (!Found.Play)
    Found = Current->proofBy(*Won);
  // Nothing else is likely to be as near to a proof.
  Try.allowMore(2 * Try.spent() + 2 * Ticks);
  CheckResult Checked = check(Arch, Found, Effort(Try, Effort::Endless));
  logProgress("game: " + (Checked.Reason.empty() ? "checked" : Checked.Reason));
  // A lone process may tell scenarios apart by links that the game leaves out.
  return Checked.Outcome == Validity::Valid     ? Outcome::Refuted
         : Checked.Outcome == Validity::Invalid ? Outcome::Exhausted
                                                : Outcome::Going;
}

Builder::Outcome GamePlayer::step() {
  if (Groups.empty() || Wanted.empty())
    return Outcome::Exhausted;
  // Others need the one table of diagrams too, so each try starts anew, with
  // more work.
  Effort Try(Work, Ticks);
  Outcome Reached = play(Try);
  if (Reached != Outcome::Going || !Current)
    return Reached;
  Ticks = llvm::SaturatingMultiply<uint64_t>(Ticks, 4);
  return Try.left() == 0 ? Outcome::Going : Outcome::Exhausted;
}

std::unique_ptr<Builder> playGames(const Architecture &Arch, bool MayRefute,
                                   const Deadline &Limit) {
  return std::make_unique<GamePlayer>(Arch, MayRefute, Limit);
}

std::optional<bool> winsSeeingAll(const Architecture &Arch, Effort &Work) {
  std::vector<std::vector<unsigned>> Groups = contestsOf(Arch);
  for (const std::vector<unsigned> &Scenarios : Groups) {
    Contest Each(Arch, Scenarios);
    Work.spend(40 * uint64_t{Each.Loop.Ctx.size()});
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

} // namespace unrealc::synthesis
