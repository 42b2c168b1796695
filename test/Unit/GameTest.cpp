//===- GameTest.cpp - The winner of a game has a strategy -----------------===//

#include "unrealc/Games/Game.h"
#include "unrealc/IR/Walk.h"
#include "unrealc/Ltl/FindLasso.h"

#include <gtest/gtest.h>
#include <random>

using namespace unrealc;
using namespace games;

static const std::vector<Player> Owners{System, Environment, System,
                                        Environment};

static Formula randomFormula(Context &Ctx, std::mt19937 &Random,
                             unsigned Size) {
  if (Size <= 1)
    return Ctx.var(Random() % Owners.size());
  static const Op Unary[] = {Op::Not, Op::Next, Op::Eventually, Op::Always},
                  Binary[] = {Op::And,   Op::Or,        Op::Implies, Op::Iff,
                              Op::Until, Op::WeakUntil, Op::Release};
  if (Size == 2 || Random() % 2) {
    Op Kind = Unary[Random() % std::size(Unary)];
    unsigned Steps = Kind == Op::Next ? 1 + Random() % 2 : 0;
    return Ctx.make(Kind, randomFormula(Ctx, Random, Size - 1), Steps);
  }
  unsigned Left = 1 + Random() % (Size - 2);
  return Ctx.make(Binary[Random() % std::size(Binary)],
                  {randomFormula(Ctx, Random, Left),
                   randomFormula(Ctx, Random, Size - 1 - Left)});
}

/// Whether no play of \p M meets \p Goal.
static bool prevents(const Machine &M, Formula Goal, Effort &Work) {
  ltl::TransitionSystem Loop;
  Substitution Plain(Loop.Ctx, [&](unsigned Var) { return Loop.Ctx.var(Var); });
  Substitution Played(Loop.Ctx, [&](unsigned Var) {
    return Var < M.Choices.size() && M.Choices[Var] ? Plain(M.Choices[Var])
                                                    : Loop.Ctx.var(Var);
  });
  for (Formula Update : M.Updates)
    Loop.Updates.push_back(Update ? Played(Update) : Update);
  ltl::Satisfiability Found =
      ltl::findLasso(Loop, Played(Goal), Loop.Ctx.constant(true), Work);
  return Found.IsDecided && !Found.Model;
}

TEST(Game, TheWinnerOfARandomFormulaHasAStrategy) {
  const char *Asked = std::getenv("UNREALC_GAMES");
  unsigned Games = Asked ? std::atoi(Asked) : 1000, Wins[2] = {};
  for (unsigned Seed = 0; Seed < Games; ++Seed) {
    SCOPED_TRACE(Seed);
    std::mt19937 Random(Seed);
    Context Ctx;
    Formula Goal = randomFormula(Ctx, Random, 3 + Seed % 11);
    Player First = Seed % 2 ? System : Environment;
    Deadline Never;
    Effort Work(Never, 1'000'000'000);
    Game Played({Goal, std::vector<Formula>(Owners.size()), Owners, First});
    std::optional<Machine> M = Played.solve({System, Environment}, Work);
    ASSERT_TRUE(M);
    ++Wins[M->Winner];
    EXPECT_TRUE(
        prevents(*M, M->Winner == System ? Ctx.negate(Goal) : Goal, Work));
    for (Formula Choice : M->Choices)
      for (unsigned Var :
           Choice ? variablesOf(Choice) : std::vector<unsigned>())
        EXPECT_TRUE(Var >= Owners.size() ||
                    (Owners[Var] == First && M->Winner != First));
  }
  EXPECT_GT(std::min(Wins[System], Wins[Environment]), Games / 4);
}
