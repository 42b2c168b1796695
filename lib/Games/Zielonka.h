//===- Zielonka.h - Who wins where, and how ---------------------*- C++ -*-===//

#ifndef UNREALC_LIB_GAMES_ZIELONKA_H
#define UNREALC_LIB_GAMES_ZIELONKA_H

#include "Board.h"

namespace unrealc::games {

/// Steps that the second mover is content with.
class Replies {
public:
  /// With those of \p Steps that end in \p States too.
  Replies with(const Board &B, const Bdd &Steps, const Bdd &States) const;
  /// The states and first moves that have such a step.
  const Bdd &exist() const { return Exist; }
  /// Most replies are never played, so this is worked out late.
  Bdd steps() const;

private:
  struct Link {
    std::shared_ptr<Link> Earlier;
    Bdd Steps, States;
    std::optional<Bdd> All;
    ~Link();
  };
  Bdd Exist;
  std::shared_ptr<Link> Last;
};

/// Goals that a player pursues in turn: each is a set of events, of which any
/// will do.
using Errands = std::vector<std::vector<unsigned>>;

/// How one player wins from some states.
struct Plan {
  /// In these states, the second mover takes a reply, or the first leaves it
  /// none.
  std::vector<std::pair<Bdd, Replies>> Pieces;
  /// Each for other states. With Goals: one for each goal, for the same states.
  std::vector<std::shared_ptr<const Plan>> Parts;
  const Errands *Goals = nullptr;
};

/// By player.
struct Outcome {
  std::array<Bdd, 2> Wins;
  std::array<std::shared_ptr<Plan>, 2> Plans{std::make_shared<Plan>(),
                                             std::make_shared<Plan>()};
};

/// Events that need happen only once cut a play into *stages*. A stage is what
/// is left of the condition.
class Solver {
public:
  explicit Solver(const Board &B) : B(B) {}

  /// Means nothing if the session has given up.
  Player winner();
  /// Those that a play can reach.
  const std::map<Bdd, Outcome> &stages() const { return Stages; }
  /// What may be left of \p Stage, each with where that is so, if each event
  /// has happened where \p Happened says.
  std::map<Bdd, Bdd>
  stagesAfter(const Bdd &Stage,
              function_ref<Bdd(unsigned Event)> Happened) const;

private:
  /// A play that leaves it is decided, in favour of the second mover if it
  /// leaves by Exits. Neither player can force a win that way.
  struct Subgame {
    Bdd States, Steps;
    Replies Exits;
  };
  struct Priority {
    Player Wins;
    /// To win, it must keep the play from settling among the events that a goal
    /// leaves out.
    Errands Goals;
  };

  const Outcome &solveStage(const Bdd &Stage);
  Bdd attract(Player P, Subgame &G, const Bdd &Target, const Bdd &Won,
              Plan &How) const;
  const Priority &priorityOf(const Bdd &Condition,
                             const std::vector<unsigned> &Events);
  Outcome solve(const Bdd &Condition, Subgame G, const Bdd &Enough);

  const Board &B;
  std::map<Bdd, Outcome> Stages;
  std::map<std::pair<Bdd, std::vector<unsigned>>, Priority> Priorities;
};

} // namespace unrealc::games

#endif
