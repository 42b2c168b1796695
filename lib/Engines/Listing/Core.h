//===- Core.h - Few clauses that no system meets ----------------*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_LISTING_CORE_H
#define UNREALC_LIB_ENGINES_LISTING_CORE_H

#include "Demands.h"

namespace unrealc::search {

/// The clauses of a contradiction that needs no case split, from one end of the
/// chain to the other. It is as short as a search by breadth makes it. Empty if
/// there is none.
std::vector<unsigned> findChain(ArrayRef<Demands::Clause> Clauses, size_t Slots,
                                Effort &Work);

/// Hands a SAT solver only the clauses that its models break.
class CoreFinder {
public:
  CoreFinder(const Architecture &Arch, const ViewTrie &Views,
             ArrayRef<Demands::Clause> Clauses, Effort &Work);

  /// One round; Unknown asks for another.
  SatResult step();
  /// After Unsat.
  ArrayRef<unsigned> core() const { return Taken; }

private:
  Lit literal(Term T);
  bool isMet(ArrayRef<Term> Terms) const;
  void take(unsigned Index);

  const Architecture &Arch;
  const ViewTrie &Views;
  ArrayRef<Demands::Clause> Clauses;
  Effort &Work;
  std::optional<SatProblem> C;
  /// By slot; 0 until a clause needs it.
  std::vector<Lit> Lits;
  std::vector<unsigned> Taken;
  /// Once the clauses taken are known to be too many for any system: a switch
  /// for each run.
  std::map<std::tuple<unsigned, unsigned, unsigned>, Lit> Switches;
  bool IsTrimming = false;
};

} // namespace unrealc::search

#endif
