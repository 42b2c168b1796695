//===- Core.cpp - Few clauses that no system meets ------------------------===//

#include "Core.h"
#include <numeric>

namespace unrealc::search {

namespace {
class Propagation {
public:
  Propagation(ArrayRef<Demands::Clause> Clauses, size_t Slots)
      : Clauses(Clauses), Starts(2 * Slots + 1), Reasons(2 * Slots, NoIndex) {
    for (const Demands::Clause &C : Clauses)
      for (Term T : C.Terms)
        ++Starts[T];
    std::partial_sum(Starts.begin(), Starts.end(), Starts.begin());
    Uses.resize(Starts.back());
    for (unsigned Index = Clauses.size(); Index-- > 0;)
      for (Term T : Clauses[Index].Terms)
        Uses[--Starts[T]] = Index;
  }

  /// A clause whose terms are all false, or NoIndex.
  unsigned run() {
    for (unsigned Index = 0; Index < Clauses.size(); ++Index)
      if (Clauses[Index].Terms.size() < 2 && !visit(Index))
        return Index;
    for (size_t Next = 0; Next < Known.size(); ++Next)
      for (Term False = Known[Next] ^ 1, Use = Starts[False];
           Use < Starts[False + 1]; ++Use)
        if (!visit(Uses[Use]))
          return Uses[Use];
    return NoIndex;
  }

  std::vector<unsigned> chainTo(unsigned Conflict) {
    std::vector<unsigned> Chain;
    ArrayRef<Term> Ends = Clauses[Conflict].Terms;
    for (size_t Side = 0; Side < Ends.size(); ++Side) {
      for (SmallVector<Term> Open{Ends[Side]}; !Open.empty();) {
        Term False = Open.pop_back_val();
        if (unsigned Reason = std::exchange(Reasons[False ^ 1], NoIndex);
            Reason != NoIndex) {
          Chain.push_back(Reason);
          llvm::copy_if(Clauses[Reason].Terms, std::back_inserter(Open),
                        [&](Term T) { return T != (False ^ 1); });
        }
      }
      if (Side == 0) {
        std::reverse(Chain.begin(), Chain.end());
        Chain.push_back(Conflict);
      }
    }
    return Ends.empty() ? std::vector{Conflict} : Chain;
  }

private:
  bool visit(unsigned Index) {
    SmallVector<Term, 2> Open;
    for (Term T : Clauses[Index].Terms) {
      if (Reasons[T] != NoIndex)
        return true;
      if (Reasons[T ^ 1] == NoIndex)
        Open.push_back(T);
    }
    if (Open.size() == 1) {
      Reasons[Open[0]] = Index;
      Known.push_back(Open[0]);
    }
    return !Open.empty();
  }

  ArrayRef<Demands::Clause> Clauses;
  /// By term: where its clauses start in Uses, and the clause that made it
  /// true.
  std::vector<unsigned> Starts, Uses, Reasons;
  std::vector<Term> Known;
};
} // namespace

std::vector<unsigned> findChain(ArrayRef<Demands::Clause> Clauses, size_t Slots,
                                Effort &Work) {
  Work.spend(10 * Clauses.size() + Slots);
  Propagation Forced(Clauses, Slots);
  unsigned Conflict = Forced.run();
  return Conflict == NoIndex ? std::vector<unsigned>()
                             : Forced.chainTo(Conflict);
}

CoreFinder::CoreFinder(const Architecture &Arch, const ViewTrie &Views,
                       ArrayRef<Demands::Clause> Clauses, Effort &Work)
    : Arch(Arch), Views(Views), Clauses(Clauses), Work(Work),
      C(std::in_place, Work), Lits(Views.slotCount()) {}

Lit CoreFinder::literal(Term T) {
  if (!Lits[T / 2]) {
    SignalId Id = Views.signalOf(T);
    llvm::copy(C->freshWord(Arch.typeOf(Id)),
               &Lits[T / 2 - Arch.Signals[Id].Bit]);
  }
  return T & 1 ? -Lits[T / 2] : Lits[T / 2];
}

bool CoreFinder::isMet(ArrayRef<Term> Terms) const {
  return llvm::any_of(Terms, [&](Term T) {
    return (Lits[T / 2] && C->value(Lits[T / 2])) != (T & 1);
  });
}

void CoreFinder::take(unsigned Index) {
  SmallVector<Lit> Literals;
  for (Term T : Clauses[Index].Terms)
    Literals.push_back(literal(T));
  if (IsTrimming) {
    Lit &On = Switches[Clauses[Index].From.key()];
    Literals.push_back(-(On = On ? On : C->fresh()));
  }
  C->addClause(Literals);
}

SatResult CoreFinder::step() {
  std::vector<Lit> Assumed;
  llvm::append_range(Assumed, llvm::make_second_range(Switches));
  SatResult Result = C->solve(Assumed);
  if (Result == SatResult::Sat) {
    size_t Before = Taken.size();
    Work.spend(Clauses.size());
    for (unsigned Index = 0; Index < Clauses.size(); ++Index)
      if (!isMet(Clauses[Index].Terms))
        Taken.push_back(Index);
    for (unsigned Index : llvm::drop_begin(Taken, Before))
      take(Index);
    return Taken.size() == Before ? SatResult::Sat : SatResult::Unknown;
  }
  if (Result == SatResult::Unknown)
    return Result;
  if (std::exchange(IsTrimming, true)) {
    size_t Before = Taken.size();
    llvm::erase_if(Taken, [&](unsigned Index) {
      return !C->failed(Switches[Clauses[Index].From.key()]);
    });
    if (4 * Taken.size() > 3 * Before)
      return Result;
  }
  C.emplace(Work);
  Lits.assign(Lits.size(), 0);
  Switches.clear();
  for (unsigned Index : Taken)
    take(Index);
  return SatResult::Unknown;
}

} // namespace unrealc::search
