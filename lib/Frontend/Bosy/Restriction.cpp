//===- Restriction.cpp - The scopes that a hyper formula states -----------===//

#include "Bosy/Restriction.h"

#include <array>
#include <numeric>

namespace unrealc::bosy {
namespace {

/// A term or its negation. The term itself is no negation.
struct Signed {
  Signed(const Term *Root, bool IsNegated) : Of(Root), Negated(IsNegated) {
    for (; Of->is(Op::Not); Of = Of->Operands[0])
      Negated = !Negated;
  }

  Signed operator!() const { return {Of, !Negated}; }
  Signed operator[](size_t At) const { return {Of->Operands[At], Negated}; }
  /// Whether it is \p Kind, with the negation pushed to the operands.
  bool is(Op Kind, Op Dual) const { return Of->is(Negated ? Dual : Kind); }
  std::vector<Signed> conjuncts() const;

  const Term *Of;
  bool Negated;
};

std::vector<Signed> Signed::conjuncts() const {
  std::vector<Signed> Found, Pending{*this};
  while (!Pending.empty()) {
    Signed Next = Pending.back();
    Pending.pop_back();
    if (Next.is(Op::And, Op::Or))
      for (const Term *Operand : llvm::reverse(Next.Of->Operands))
        Pending.emplace_back(Operand, Next.Negated);
    else if (Next.Negated && Next.Of->is(Op::Implies))
      Pending.insert(Pending.end(), {Next[1], !Next[0]});
    else if (!Next.is(Op::True, Op::False))
      Found.push_back(Next);
  }
  return Found;
}

/// Reads one conjunct of a `hyper` formula. I and O stand for agreements of
/// inputs and of outputs.
class RestrictionMatcher {
public:
  RestrictionMatcher(const Architecture &Arch, const Sentence &Hyper)
      : Arch(Arch), Hyper(Hyper) {}

  std::optional<Restriction> match(Signed Body) {
    Found.Range = Body.Of->Range;
    if (!matchShape(Body))
      return std::nullopt;
    llvm::DenseSet<SignalId> Firsts, Seconds;
    for (auto [First, Second] : Found.Inputs)
      if (!Firsts.insert(First).second || !Seconds.insert(Second).second) {
        Flaw = "it compares one input with two";
        return std::nullopt;
      }
    return Found;
  }

  /// Why match() found nothing.
  std::string Flaw = "it is no scope, such as '(O) W !(I)' or '!(I) R (O)'";

private:
  /// Truth tables over a signal of the first trace and one of the second.
  enum Table : unsigned { OnFirst = 0xC, OnSecond = 0xA, Equal = 9, All = 0xF };
  using Pair = std::array<SignalId, 2>;

  bool matchShape(Signed Body) {
    if (Body.is(Op::Release, Op::Until))
      return add((!Body[0]).conjuncts(), SignalKind::Input, Found.Inputs) &&
             matchHeld(Body[1]);
    if (!Body.Negated && Body.Of->is(Op::WeakUntil))
      return matchWeakUntil(Body[0], Body[1]);
    return matchCases((!Body).conjuncts());
  }

  // O W !I, and O W (O & !I), which is !I R O.
  bool matchWeakUntil(Signed Held, Signed End) {
    std::vector<Signed> Parts = End.conjuncts();
    auto Differs = llvm::find_if(Parts, [&](Signed Part) {
      return add((!Part).conjuncts(), SignalKind::Input, Found.Inputs);
    });
    Found.Mealy = true;
    if (Differs == Parts.end())
      return add((!End).conjuncts(), SignalKind::Input, Found.Inputs) &&
             matchHeld(Held);
    Parts.erase(Differs);
    Found.Mealy = Parts.empty();
    if (Found.Mealy)
      return matchHeld(Held);
    return add(Parts, SignalKind::Output, Found.Outputs) &&
           equals(Held.conjuncts(), SignalKind::Output, Found.Outputs);
  }

  // O, or I -> O.
  bool matchHeld(Signed Held) {
    if (add(Held.conjuncts(), SignalKind::Output, Found.Outputs))
      return true;
    Found.Mealy = true;
    std::vector<Signed> Parts = (!Held).conjuncts();
    auto Broken = llvm::find_if(Parts, [&](Signed Part) {
      return add((!Part).conjuncts(), SignalKind::Output, Found.Outputs);
    });
    if (Broken == Parts.end())
      return false;
    Parts.erase(Broken);
    return equals(Parts, SignalKind::Input, Found.Inputs);
  }

  // G O, G I -> G O, and G O | (O U !I), by the conjuncts of their negation.
  // Runs that have agreed on I can go on so, and no output sees the future.
  bool matchCases(std::vector<Signed> Parts) {
    Found.Mealy = true;
    auto Broken = llvm::find_if(Parts, [&](Signed Part) {
      return addAlways((!Part).conjuncts(), SignalKind::Output, Found.Outputs);
    });
    if (Broken == Parts.end())
      return false;
    Parts.erase(Broken);
    if (Parts.size() != 1 || !Parts[0].is(Op::Release, Op::Until))
      return addAlways(Parts, SignalKind::Input, Found.Inputs);
    return add(Parts[0][1].conjuncts(), SignalKind::Input, Found.Inputs) &&
           equals((!Parts[0][0]).conjuncts(), SignalKind::Output,
                  Found.Outputs);
  }

  bool addAlways(ArrayRef<Signed> Parts, SignalKind Kind, Agreements &Into) {
    std::vector<Signed> Held;
    for (Signed Part : Parts) {
      if (!Part.is(Op::Always, Op::Eventually))
        return false;
      llvm::append_range(Held, Part[0].conjuncts());
    }
    return add(Held, Kind, Into);
  }

  bool equals(ArrayRef<Signed> Parts, SignalKind Kind,
              const Agreements &Wanted) {
    Agreements Stated;
    return add(Parts, Kind, Stated) && Stated == Wanted;
  }

  /// Changes \p Into only if \p Parts together say that signals agree.
  bool add(ArrayRef<Signed> Parts, SignalKind Kind, Agreements &Into) {
    std::map<Pair, unsigned> Tables;
    for (Signed Part : Parts) {
      Pair Compared{NoIndex, NoIndex};
      std::optional<unsigned> Rows = tabulate(Part, Compared, 0);
      if (!Rows)
        return false;
      Tables.try_emplace(Compared, All).first->second &= *Rows;
    }
    for (const auto &[Compared, Rows] : Tables)
      if (Rows != Equal || llvm::any_of(Compared, [&](SignalId Id) {
            return Arch.Signals[Id].Kind != Kind;
          }))
        return false;
    for (const Pair &Compared : llvm::make_first_range(Tables))
      Into.emplace(Compared[0], Compared[1]);
    return true;
  }

  std::optional<unsigned> tabulate(Signed Part, Pair &Compared,
                                   unsigned Depth) {
    constexpr unsigned Deepest = 16;
    if (Depth > Deepest)
      return std::nullopt;
    SmallVector<unsigned, 2> Operands;
    for (const Term *Operand : Part.Of->Operands) {
      auto Rows = tabulate({Operand, false}, Compared, Depth + 1);
      if (!Rows)
        return std::nullopt;
      Operands.push_back(*Rows);
    }
    std::optional<unsigned> Rows = Part.Of->is(Op::Var)
                                       ? column(*Part.Of, Compared)
                                       : combine(Part.Of->Meaning, Operands);
    return Rows && Part.Negated ? All ^ *Rows : Rows;
  }

  static std::optional<unsigned> combine(Formula F, ArrayRef<unsigned> Rows) {
    switch (F.op()) {
    case Op::True:
      return All;
    case Op::False:
      return 0;
    case Op::And:
      return std::accumulate(Rows.begin(), Rows.end(), Rows[0], std::bit_and());
    case Op::Or:
      return std::accumulate(Rows.begin(), Rows.end(), Rows[0], std::bit_or());
    case Op::Implies:
      return (All ^ Rows[0]) | Rows[1];
    case Op::Iff:
      return All ^ Rows[0] ^ Rows[1];
    default:
      return std::nullopt;
    }
  }

  std::optional<unsigned> column(const Term &Leaf, Pair &Compared) {
    if (!llvm::is_contained(Traces, Leaf.Trace)) {
      if (Traces.size() == 2 ||
          !llvm::is_contained(Hyper.Universal, Leaf.Trace) ||
          llvm::is_contained(Hyper.Existential, Leaf.Trace)) {
        Flaw = "a scope speaks of two traces, both under 'forall'";
        return std::nullopt;
      }
      Traces.push_back(Leaf.Trace);
    }
    bool IsSecond = Leaf.Trace != Traces[0];
    SignalId &Id = Compared[IsSecond];
    if (Id != NoIndex && Id != Leaf.Meaning.var())
      return std::nullopt;
    Id = Leaf.Meaning.var();
    return IsSecond ? OnSecond : OnFirst;
  }

  const Architecture &Arch;
  const Sentence &Hyper;
  /// In the order in which they were met.
  SmallVector<std::string, 2> Traces;
  Restriction Found;
};

} // namespace

void leaveOut(Diagnostics &Diags, SourceRange Range, const Twine &Reason,
              Architecture &Arch) {
  Diags.warning(Range, "this hyper formula is left out, so the verdict cannot "
                       "be REALIZABLE: " +
                           Reason);
  Arch.Weakened = true;
}

std::vector<Restriction>
restrictionsOf(Diagnostics &Diags, const Sentence &Hyper, Architecture &Arch) {
  std::vector<Restriction> Found;
  for (Signed Part : Signed(Hyper.Body, false).conjuncts()) {
    RestrictionMatcher Matcher(Arch, Hyper);
    if (std::optional<Restriction> Matched = Matcher.match(Part))
      Found.push_back(std::move(*Matched));
    else
      leaveOut(Diags, Part.Of->Range, Matcher.Flaw, Arch);
  }
  return Found;
}

} // namespace unrealc::bosy
