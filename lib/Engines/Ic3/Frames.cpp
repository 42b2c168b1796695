//===- Frames.cpp - The frames of IC3, and their lemmas -------------------===//

#include "Frames.h"

namespace unrealc::search {

static Frames::Lemma lemmaOf(const Cube &Excluded) {
  uint64_t Signature = 0;
  for (unsigned L : Excluded)
    Signature |= uint64_t{1} << (L * 0x9e3779b1U >> 26);
  return {Excluded, Signature};
}

static bool subsumes(const Frames::Lemma &A, const Frames::Lemma &B) {
  return (A.Signature & ~B.Signature) == 0 &&
         std::includes(B.Excluded.begin(), B.Excluded.end(), A.Excluded.begin(),
                       A.Excluded.end());
}

Frames::Frames(const StepClauses &Step, StepClauses::Lit Keeps, Effort &Work)
    : Step(Step), Keeps(Keeps), Work(Work), Implied(2 * Step.FirstInput) {
  extend();
  for (unsigned Latch = 1; Latch < Step.FirstInput; ++Latch)
    Solvers[0]->addClause(2 * Latch + 1);
}

void Frames::extend() {
  Solvers.emplace_back();
  Lemmas.emplace_back();
  Given.emplace_back();
  restart(last());
}

void Frames::restart(unsigned Frame) {
  Solvers[Frame].emplace(Step, Work).addClause(Keeps);
  Given[Frame] = 0;
  for (const std::vector<Lemma> &Later : llvm::drop_begin(Lemmas, Frame))
    for (const Lemma &Each : Later) {
      Solvers[Frame]->addClause(negated(Each.Excluded));
      ++Given[Frame];
    }
}

void Frames::refresh() {
  size_t Live = 0;
  for (unsigned Frame = last(); Frame > 0; --Frame)
    if (Live += Lemmas[Frame].size(); Given[Frame] > 2 * Live + 300)
      restart(Frame);
}

void Frames::add(const Cube &Excluded, unsigned Frame, unsigned From) {
  Lemma New = lemmaOf(Excluded);
  Cube Clause = negated(Excluded);
  for (unsigned Each = Frame; Each > 0 && Each + 1 >= From; --Each) {
    Work.spend(Lemmas[Each].size() / 6);
    llvm::erase_if(Lemmas[Each],
                   [&](const Lemma &Old) { return subsumes(New, Old); });
    if (Each >= From) {
      Solvers[Each]->addClause(Clause);
      ++Given[Each];
    }
  }
  Lemmas[Frame].push_back(std::move(New));
  for (unsigned Side = 0; Side < 2 && Excluded.size() == 2; ++Side) {
    unsigned &Until = Implied[Excluded[Side]][Excluded[1 - Side] ^ 1];
    Until = std::max(Until, Frame);
  }
}

Cube Frames::consequencesOf(StepClauses::Lit L, unsigned Frame) const {
  Cube All;
  for (auto [Other, Until] : Implied[L])
    if (Until >= Frame)
      All.push_back(Other);
  return All;
}

unsigned Frames::latestExcluding(const Cube &States, unsigned First) {
  Lemma Own = lemmaOf(States);
  for (unsigned Frame = last(); Frame >= std::max(First, 1U); --Frame) {
    Work.spend(1 + Lemmas[Frame].size() / 8);
    for (const Lemma &Each : Lemmas[Frame])
      if (subsumes(Each, Own))
        return Frame;
  }
  return 0;
}

} // namespace unrealc::search
