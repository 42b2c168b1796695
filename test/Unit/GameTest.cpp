//===- GameTest.cpp - The winner of a game has a strategy -----------------===//

#include "unrealc/Certificate/Certificate.h"
#include "unrealc/Check/Checker.h"
#include "unrealc/Frontend/Frontend.h"
#include "unrealc/Portfolio/Search.h"

#include <gtest/gtest.h>
#include <iostream>
#include <random>

using namespace unrealc;

static std::string randomFormula(std::mt19937 &Random, unsigned Size) {
  static const char *const Signals[] = {"a", "b", "x", "y"},
                           *const Unary[] = {"!", "X", "X X", "F", "G", "!"},
                           *const Binary[] = {"&&", "||", "->", "<->",
                                              "U",  "W",  "R"};
  if (Size <= 1)
    return Signals[Random() % std::size(Signals)];
  if (Size == 2 || Random() % 2) {
    std::string Operator = Unary[Random() % std::size(Unary)];
    return "(" + Operator + " " + randomFormula(Random, Size - 1) + ")";
  }
  unsigned Left = 1 + Random() % (Size - 2);
  std::string Text = "(" + randomFormula(Random, Left) + " ";
  Text += Binary[Random() % std::size(Binary)];
  return Text + " " + randomFormula(Random, Size - 1 - Left) + ")";
}

static std::optional<Architecture> gameOf(const std::string &Goal,
                                          const std::string &Semantics) {
  std::string Text =
      R"(INFO { TITLE: "" DESCRIPTION: "" SEMANTICS: )" + Semantics +
      " TARGET: " + Semantics +
      " } MAIN { INPUTS { a; b; } OUTPUTS { x; y; } GUARANTEES { " + Goal +
      "; } }";
  Diagnostics Diags(llvm::cantFail(SourceFile::decode("game.tlsf", Text)),
                    llvm::nulls());
  return readSpecification(Diags, {});
}

/// As another program would see it: written, and read back.
static Validity checkAsText(const Architecture &Arch, const Proof &Claim,
                            const Deadline &Limit) {
  std::string Text;
  llvm::raw_string_ostream OS(Text);
  writeCertificate(Arch, Claim, OS);
  return check(Arch, llvm::cantFail(readCertificate(Arch, Text)), Effort(Limit))
      .Outcome;
}

/// UNREALC_GAMES asks for that many, and prints each for a peer to decide.
TEST(Game, TheCheckerAcceptsTheWinnerOfARandomFormula) {
  const char *Asked = std::getenv("UNREALC_GAMES");
  unsigned Games = Asked ? std::atoi(Asked) : 600, Realized = 0;
  for (unsigned Seed = 0; Seed < Games; ++Seed) {
    std::mt19937 Random(Seed);
    std::string Goal = randomFormula(Random, 3 + Seed % 11),
                Semantics = Seed % 2 ? "Moore" : "Mealy";
    SCOPED_TRACE(testing::Message() << Semantics << " " << Goal);
    std::optional<Architecture> Arch = gameOf(Goal, Semantics);
    ASSERT_TRUE(Arch);
    Deadline Never;
    SearchOptions Options;
    Options.Engines = enginesOf(Team::Playing, engines());
    Options.MakesProtocol = true;
    Effort Work(Never);
    SearchResult Result = runSearch(*Arch, Options, Work);
    ASSERT_TRUE(Result.Made || Result.Claim);
    Realized += Result.Made ? 1 : 0;
    EXPECT_EQ(Result.Made
                  ? checkProtocol(Result.Made->Arch, Effort(Never)).Outcome
                  : checkAsText(*Arch, *Result.Claim, Never),
              Validity::Valid);
    if (Asked)
      std::cout << Semantics
                << (Result.Made ? "\tREALIZABLE\t" : "\tUNREALIZABLE\t") << Goal
                << '\n';
  }
  EXPECT_GT(std::min(Realized, Games - Realized), Games / 4);
}
