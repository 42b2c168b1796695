//===- Unroll.cpp - Expanding a query over its first steps ----------------===//

#include "unrealc/Model/Settle.h"
#include "unrealc/Support/Limits.h"
#include "unrealc/Transforms/QbfPasses.h"

#include "llvm/ADT/StringMap.h"

namespace unrealc {
namespace {

class Unroller {
public:
  Unroller(const QptlQuery &Query, const UnrollOptions &Options)
      : Query(Query), Options(Options), Ctx(*Result.Ctx),
        Values(Query.Vars.size() * Options.Depth),
        Settle(Ctx, Options.Depth, [this](unsigned Var, unsigned Step) {
          return value(Var, Step);
        }) {}

  Qbf run() {
    if (Options.Interleave)
      quantifyByStep();
    else
      for (const QuantifierBlock &Block : Query.Blocks)
        for (unsigned Var : Block.Vars)
          for (unsigned Step = 0; Step < Options.Depth; ++Step)
            introduce(Block.Kind, Var, Step);

    for (unsigned Step = 0; Step < Options.Depth; ++Step)
      for (unsigned Var = 0; Var < Query.Vars.size(); ++Var)
        if (Formula Definition = Query.Vars[Var].Definition)
          value(Var, Step) = Settle.at(Definition, Step);
    for (const Consistency &Pair : Query.Consistent)
      addPremises(Pair);

    SmallVector<Formula> Groups;
    for (const Group &G : Query.Groups) {
      SmallVector<Formula> Broken;
      for (const Violation &V : G.Violations)
        Broken.push_back(Settle.at(V.Broken, 0));
      Groups.push_back(Ctx.all({Settle.at(G.Path, 0), Ctx.any(Broken)}));
    }
    Result.Goal = Ctx.any(Groups);
    return std::move(Result);
  }

private:
  Formula &value(unsigned Var, unsigned Step) {
    return Values[size_t{Var} * Options.Depth +
                  (Query.Vars[Var].Rigid ? 0 : Step)];
  }

  void introduce(Quantifier Kind, unsigned Var, unsigned Step) {
    const QptlVariable &V = Query.Vars[Var];
    auto Fresh = [&](StringRef Run) {
      quantify(Result.Blocks, Kind, Result.Vars.size());
      Result.Vars.push_back(
          {V.Signal, Run.str(), V.Rigid ? std::nullopt : std::optional(Step)});
      return Ctx.var(Result.Vars.size() - 1);
    };
    Formula &Value = value(Var, Step);
    if (Value)
      return;
    if (Step == 0 && V.StartsLow) {
      Value = Ctx.constant(false);
    } else if (Step == 0 && V.SharesStart && Options.ShareStart) {
      Formula &Shared = Starts[V.Signal];
      if (!Shared)
        Shared = Fresh("");
      Value = Shared;
    } else {
      Value = Fresh(V.Run);
    }
  }

  /// Within each "exists inputs, forall outputs", follows time: a Moore output
  /// cannot hear the inputs of its own step, so it may come before them.
  void quantifyByStep() {
    ArrayRef<QuantifierBlock> Rest = Query.Blocks;
    auto Take = [&](Quantifier Kind) {
      ArrayRef<unsigned> Vars;
      if (!Rest.empty() && Rest.front().Kind == Kind) {
        Vars = Rest.front().Vars;
        Rest = Rest.drop_front();
      }
      return Vars;
    };
    while (!Rest.empty()) {
      ArrayRef<unsigned> Inputs = Take(Quantifier::Exists);
      ArrayRef<unsigned> Outputs = Take(Quantifier::Forall);
      for (unsigned Var : Inputs)
        if (Query.Vars[Var].Rigid)
          introduce(Quantifier::Exists, Var, 0);
      for (unsigned Step = 0; Step < Options.Depth; ++Step) {
        for (unsigned Var : Outputs)
          if (Query.Vars[Var].SharesStart)
            introduce(Quantifier::Forall, Var, Step);
        for (unsigned Var : Inputs)
          introduce(Quantifier::Exists, Var, Step);
        for (unsigned Var : Outputs)
          introduce(Quantifier::Forall, Var, Step);
      }
    }
  }

  void addPremises(const Consistency &Pair) {
    Formula Before = Ctx.constant(true);
    for (unsigned Step = 0; Step < Options.Depth; ++Step) {
      Formula Through = Ctx.all({Before, Settle.at(Pair.SameView, Step)});
      Formula SameView = Pair.Mealy ? Through : Before;
      for (auto [A, B] : Pair.Outputs)
        if (value(A, Step) != value(B, Step) && !SameView.is(Op::False))
          Result.Premises.push_back({SameView, value(A, Step), value(B, Step)});
      Before = Through;
    }
  }

  const QptlQuery &Query;
  UnrollOptions Options;
  Qbf Result;
  Context &Ctx;
  std::vector<Formula> Values;
  llvm::StringMap<Formula> Starts;
  Settler Settle;
};

} // namespace

Expected<Qbf> unroll(const QptlQuery &Query, const UnrollOptions &Options) {
  if (Options.Depth == 0 || Options.Depth > limits::LookAhead + 1)
    return makeError("-depth must be from 1 to " +
                     Twine(limits::LookAhead + 1));
  uint64_t TermsPerStep = Query.Vars.size() + Query.Ctx->size() / 2;
  for (const Consistency &Pair : Query.Consistent)
    TermsPerStep += Pair.Outputs.size();
  if (TermsPerStep * Options.Depth > limits::QuerySize)
    return makeError("the unrolled query is larger than the limit of " +
                     Twine(limits::QuerySize) +
                     " terms; use fewer runs or a smaller -depth");
  return Unroller(Query, Options).run();
}

} // namespace unrealc
