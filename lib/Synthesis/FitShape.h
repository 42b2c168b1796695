//===- FitShape.h - A protocol of one shape ---------------------*- C++ -*-===//

#ifndef UNREALC_LIB_SYNTHESIS_FITSHAPE_H
#define UNREALC_LIB_SYNTHESIS_FITSHAPE_H

#include "UnknownProtocol.h"
#include "unrealc/Check/Protocol.h"
#include "unrealc/Search/Strategy.h"

namespace unrealc::synthesis {

/// Alternates: a solver proposes a protocol that survives the runs so far, and
/// the checker gives a run that breaks it.
class FitShape : public search::Strategy {
public:
  FitShape(const Architecture &Specification, const Shape &Form,
           const Deadline &Limit, std::optional<unsigned> Depth);

  Outcome step() override;
  /// After Realized: drops cases and features while the checker agrees.
  Protocol shrink(uint64_t Ticks, const Deadline &Limit);

private:
  Validity judge(const Protocol &Candidate, Effort &Share);

  const Shape &Form;
  std::optional<unsigned> Depth;
  SatProblem C;
  UnknownProtocol System;
  Context Ctx;
  std::vector<Formula> Negations;

  /// Set while the check of the model is open.
  const Protocol *Candidate = nullptr;
  uint64_t CheckTicks = 4'000'000;
  bool IsSlipSought = false;
};

} // namespace unrealc::synthesis

#endif
