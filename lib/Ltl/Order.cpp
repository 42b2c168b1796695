//===- Order.cpp - The order of a tableau's variables ---------------------===//

#include "Tableau.h"

#include "unrealc/IR/Walk.h"

namespace unrealc::ltl {

/// Moves each register that only copies a free variable to just before it.
static std::vector<unsigned> withCopiesBeside(std::vector<unsigned> Order,
                                              const TransitionSystem &P) {
  auto SourceOf = [&](unsigned Var) {
    Formula Update = Var < P.Updates.size() ? P.Updates[Var] : Formula();
    return Update && Update.is(Op::Var) && !P.Updates[Update.var()]
               ? Update.var()
               : Var;
  };
  DenseMap<unsigned, unsigned> Places;
  for (unsigned Var : Order)
    Places.try_emplace(SourceOf(Var), Places.size());
  llvm::stable_sort(Order, [&](unsigned A, unsigned B) {
    return std::pair(Places[SourceOf(A)], SourceOf(A) == A) <
           std::pair(Places[SourceOf(B)], SourceOf(B) == B);
  });
  return Order;
}

std::vector<unsigned> orderVariables(const Tableau &T,
                                     const TransitionSystem &P,
                                     ArrayRef<unsigned> Sifted) {
  std::vector<Formula> Roots = T.Rules;
  llvm::append_range(Roots, T.Fairness);
  std::vector<unsigned> Order = variablesOf(Roots);
  // Chains go side by side: what ties two of them does so at each distance, and
  // one after the other that would take exponentially many nodes.
  llvm::stable_sort(Order, [&](unsigned A, unsigned B) {
    return T.Distances.lookup(A) < T.Distances.lookup(B);
  });
  std::stable_partition(Order.begin(), Order.end(),
                        [&](unsigned Var) { return Var < P.StateBits; });
  Order = withCopiesBeside(Order, P);
  // A new variable stays after the one that it follows now.
  DenseMap<unsigned, unsigned> Ranks;
  for (unsigned Var : Sifted)
    Ranks.try_emplace(Var, Ranks.size() + 1);
  unsigned Last = 0;
  for (unsigned Var : Order)
    Last = Ranks.try_emplace(Var, Last).first->second;
  llvm::stable_sort(
      Order, [&](unsigned A, unsigned B) { return Ranks[A] < Ranks[B]; });
  return Order;
}

} // namespace unrealc::ltl
