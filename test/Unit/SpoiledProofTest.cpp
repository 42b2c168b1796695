//===- SpoiledProofTest.cpp - No engine can give a verdict by itself ------===//

#include "unrealc/Driver/Backends.h"
#include "unrealc/Portfolio/Prove.h"
#include <gtest/gtest.h>

namespace unrealc {

using namespace search;

namespace {

/// What the engine below answers, for the design that it is asked about.
std::function<Reply(const Architecture &)> Script;

class Parrot : public Engine {
public:
  Parrot(const Architecture &Arch, const Deadline &Limit)
      : Engine(Limit), Arch(Arch) {}

private:
  Reply step() override { return Script(Arch); }

  const Architecture &Arch;
};

Attempts planParrot(const Question &Asked) {
  return {attempt<Parrot>("parrot", 1, 0, std::cref(Asked.Links.Arch))};
}

Architecture designOf(StringRef Text) {
  Diagnostics Diags(llvm::cantFail(SourceFile::decode("design.cle", Text)),
                    llvm::errs());
  return readSpecification(Diags, {}).value();
}

/// What the driver prints with just the parrot: a verdict, or an error.
std::string driverSays(const Architecture &Arch, Team Side = Team::Building) {
  SolveOptions Solving;
  Solving.Engines = {{"parrot", "", Side, planParrot}};
  Solving.OwnsTerminal = false;
  Pipeline Passes({}, llvm::nulls());
  Diagnostics Diags(Arch.Source, llvm::nulls());
  Expected<Conclusion> Found =
      solveWithSearch({Arch, {}, {}, Solving, Passes, Diags});
  return Found ? spelling(Found->verdict()).str() : toString(Found.takeError());
}

Finding findingOf(const Architecture &Arch, StringRef EngineName) {
  ProofOptions Options;
  llvm::erase_if(Options.Engines,
                 [&](const EngineRow &Row) { return Row.Name != EngineName; });
  Deadline Never;
  return llvm::cantFail(prove(Arch, Options, Effort(Never)));
}

/// The proof of \p EngineName for \p Text stands. With \p Spoil applied, and
/// for \p Text with its last line \p Weaker, it gives no verdict.
template <typename Kind>
void expectRefused(StringRef EngineName, const std::string &Text,
                   StringRef Guarantee, StringRef Weaker,
                   function_ref<void(Kind &)> Spoil) {
  Architecture Arch = designOf(Text + Guarantee.str()),
               Possible = designOf(Text + Weaker.str());
  Kind Claim = std::get<Kind>(*findingOf(Arch, EngineName).proof());
  auto IsRefusal = [](StringRef Said) {
    return Said.startswith("internal error: the checker refused");
  };
  Script = [&](const Architecture &) { return Proof(Claim); };
  EXPECT_EQ(driverSays(Arch), "UNREALIZABLE");
  EXPECT_PRED1(IsRefusal, driverSays(Possible));

  // The checker's word on another design counts for nothing.
  Deadline Never;
  Checked<Proof> Elsewhere = check(Arch, Claim, Effort(Never)).Accepted.value();
  Script = [&](const Architecture &) { return Elsewhere; };
  EXPECT_PRED1(IsRefusal, driverSays(Possible));

  Spoil(Claim);
  Script = [&](const Architecture &) { return Proof(Claim); };
  EXPECT_PRED1(IsRefusal, driverSays(Arch));
}

const std::string Blind = "input a; process p { writes y; }\n",
                  Seeing = "input a; process p { reads a; writes y; }\n";

} // namespace

TEST(SpoiledProof, FiniteRuns) {
  expectRefused<FiniteRuns>("growth", Blind, "guarantee a <-> X y;",
                            "guarantee a -> X y;",
                            [](FiniteRuns &Claim) { Claim.Runs.resize(1); });
}

TEST(SpoiledProof, InfiniteRuns) {
  expectRefused<InfiniteRuns>("machines", Blind, "guarantee a <-> F y;",
                              "guarantee a -> F y;", [](InfiniteRuns &Claim) {
                                for (unrealc::Run &R : Claim.Runs)
                                  R.Choices.clear();
                              });
}

TEST(SpoiledProof, Strategy) {
  expectRefused<Counterplay>("game", Seeing, "guarantee G (y <-> a);",
                             "guarantee G (X y <-> a);",
                             [](Counterplay &Claim) { Claim.Choices.clear(); });
}

TEST(SpoiledProof, Induction) {
  expectRefused<Induction>(
      "induction", R"(
    input order;
    process north { reads order, up; writes down, n; }
    process south { reads down; writes up, s; }
    guarantee order -> F (n & s);
    scenario cut { fault fail_stop up, down; tolerance none; guarantee !order -> G !n;)",
      "guarantee G (n = s); }", "guarantee G (s -> n); }",
      [](Induction &Claim) { Claim.Helpers[Induction::Step].Runs.clear(); });
}

TEST(SpoiledProof, Protocol) {
  Architecture Arch = designOf(Seeing + "guarantee G (a <-> X y);");
  const SignalId A = Arch.Processes[0].Reads[0],
                 Y = Arch.Processes[0].Writes[0];
  auto Draft = [&](bool IsRight, bool DropsGuarantees) {
    Script = [=](const Architecture &Asked) {
      return Drafted{[=, &Asked](Effort &) {
        synthesis::Protocol Made(Asked, [] { return ValueType(); });
        synthesis::Expr Read = synthesis::word(Made.Arch, A);
        Made.Assignments = {{Y, IsRight ? Read : synthesis::negate(Read)}};
        Made.install();
        if (DropsGuarantees)
          Made.Arch.Scenarios[0].Guarantees.clear();
        return Made;
      }};
    };
    return driverSays(Arch);
  };
  EXPECT_EQ(Draft(true, false), "REALIZABLE");
  for (bool DropsGuarantees : {false, true})
    EXPECT_EQ(Draft(false, DropsGuarantees),
              "internal error: the checker refused the protocol: a run of "
              "scenario 'nominal' breaks a guarantee");
}

TEST(SpoiledProof, AnswersToAGoal) {
  const std::string Text = Seeing + "guarantee G !y; implement p { next y = ";
  Architecture Right = designOf(Text + "y & a; }"),
               Wrong = designOf(Text + "a; }");
  auto Says = [](const Architecture &Arch, Reply Answer) {
    Script = [&](const Architecture &) { return Answer; };
    return driverSays(Arch, Team::Checking);
  };
  auto IsRefusal = [](StringRef Said) {
    return Said.startswith("internal error: the checker refused");
  };
  const Goal Only{0, {0}};
  const Invariant StaysLow{Only, std::nullopt, {"y"}, {{-1}}};
  EXPECT_EQ(Says(Right, StaysLow), "REALIZABLE");
  EXPECT_PRED1(IsRefusal, Says(Wrong, StaysLow));
  // An invariant of no guarantee shows none.
  EXPECT_EQ(Says(Wrong, Invariant{{0, {}}, std::nullopt, {}, {}}), "UNKNOWN");

  Deadline Never;
  Trace Rises = checkGoal(Wrong, Only, Effort(Never)).Broken.value();
  EXPECT_EQ(Says(Wrong, Rises), "UNREALIZABLE");
  EXPECT_PRED1(IsRefusal, Says(Right, Rises));

  Checked<Goal> Accepted =
      checkGoal(Right, Only, Effort(Never)).Accepted.value();
  EXPECT_EQ(Says(Right, Accepted), "REALIZABLE");
  EXPECT_PRED1(IsRefusal, Says(Wrong, Accepted));
}

TEST(SpoiledProof, AFalseAllClear) {
  Script = [](const Architecture &) { return Cleared(); };
  EXPECT_TRUE(
      StringRef(driverSays(designOf(Blind + "guarantee a <-> X y;")))
          .startswith("internal error: the checker refused the protocol"));
}

// A verdict from an unchecked proof does not compile.
static_assert(
    std::is_constructible_v<Finding, const Architecture &, Checked<Proof>>);
static_assert(!std::is_constructible_v<Finding, const Architecture &, Proof>);
static_assert(
    std::is_constructible_v<Finding, Checked<Architecture>, Finding::Lines>);
static_assert(!std::is_constructible_v<Finding, Architecture, Finding::Lines>);
static_assert(!std::is_constructible_v<Finding, Verdict, Finding::Lines>);
static_assert(
    !std::is_constructible_v<Checked<Proof>, const Architecture &, Proof>);
static_assert(!std::is_default_constructible_v<Checked<Proof>>);
static_assert(
    !std::is_assignable_v<decltype(*std::declval<Checked<Proof> &>()), Proof>);

} // namespace unrealc
