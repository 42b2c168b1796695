//===- ViewGates.h - Outputs on views, as gates -----------------*- C++ -*-===//

#ifndef UNREALC_MODEL_VIEWGATES_H
#define UNREALC_MODEL_VIEWGATES_H

#include "unrealc/Model/Simulation.h"
#include "unrealc/Model/Traces.h"
#include "unrealc/Model/Views.h"

namespace unrealc {

/// A default bit must be none.
template <typename Logic> class ViewGates {
public:
  using Bit = typename Logic::Bit;

  /// \p Choose makes the bits of the free output word that starts at a term.
  ViewGates(Logic &Gates, const Wiring &Links, const ViewTrie &Views,
            std::function<void(Term, llvm::MutableArrayRef<Bit>)> Choose)
      : Gates(Gates), Links(Links), Views(Views),
        HasRules(Links.Arch.hasRules()),
        Choose(std::move(Choose)), Bits{Gates.any({})} {}

  /// The plain value of the slot of \p T, if of() has made it.
  Bit known(Term T) const { return T / 2 < Bits.size() ? Bits[T / 2] : Bit(); }

  Bit of(Term T) {
    Bits.resize(Views.slotCount());
    if (!Bits[T / 2]) {
      SignalId Id = Views.signalOf(T);
      const Signal &S = Links.Arch.Signals[Id];
      if (S.Given)
        Bits[T / 2] = follow(S.Given, Views.viewOf(T));
      else
        Choose(2 * (T / 2 - S.Bit),
               {&Bits[T / 2 - S.Bit], Links.Arch.bitsOf(Id).size()});
    }
    return T & 1 ? Gates.negate(Bits[T / 2]) : Bits[T / 2];
  }

  /// Works out the given outputs from \p First on in order of time, so that
  /// of() recurses only within a step.
  void followRules(unsigned First) {
    for (unsigned View = First; HasRules && View < Views.size(); ++View)
      for (SignalId Id : Links.Arch.Processes[Views[View].Process].Writes)
        if (Links.Arch.Signals[Id].Given && Views.stepOf(View) != NoIndex)
          of(Views.output(View, Links.Position[Id]));
  }

  /// Whether two views of one length are equal as bits and messages.
  Bit sameView(unsigned A, unsigned B) {
    SmallVector<std::pair<unsigned, unsigned>> Unknown;
    for (; A != B && !SameViews.count({A, B});
         A = Views[A].Parent, B = Views[B].Parent)
      Unknown.emplace_back(A, B);
    Bit Same = A == B ? Gates.all({}) : SameViews.lookup({A, B});
    for (auto Pair : llvm::reverse(Unknown)) {
      SmallVector<Bit> Parts{Same};
      for (auto [X, Y] :
           llvm::zip(Views[Pair.first].Heard, Views[Pair.second].Heard))
        if (X != Y)
          Parts.push_back(sameValue(X, Y));
      Same = SameViews[Pair] = Gates.all(Parts);
    }
    return Same;
  }

private:
  /// What \p R gives on \p View.
  Bit follow(const Rule &R, unsigned View) {
    const Process &P = Links.Arch.Processes[Views[View].Process];
    unsigned Now = Views.stepOf(View);
    return valueOfRule(Gates, R, Now, [&](SignalId Id, unsigned Step) {
      unsigned Acted = Step == Now ? View : Views[View].Parent;
      auto Read = llvm::find(P.Reads, Id);
      return of(
          Read == P.Reads.end()
              ? Views.output(Acted, Links.Position[Id])
              : Views[P.Mealy ? Acted : View].Heard[Read - P.Reads.begin()]);
    });
  }

  Bit sameValue(Term X, Term Y) {
    if (!Views.isMessage(X) && !Views.isMessage(Y)) {
      Bit Left = of(X);
      return Gates.same(Left, of(Y));
    }
    if (isConstantTerm(X) || isConstantTerm(Y) ||
        Views.signalOf(X) != Views.signalOf(Y))
      return Gates.any({});
    unsigned A = Views.viewOf(X), B = Views.viewOf(Y);
    return Views[A].Length == Views[B].Length ? sameView(A, B) : Gates.any({});
  }

  Logic &Gates;
  const Wiring &Links;
  const ViewTrie &Views;
  bool HasRules;
  std::function<void(Term, llvm::MutableArrayRef<Bit>)> Choose;
  /// By slot.
  std::vector<Bit> Bits;
  DenseMap<std::pair<unsigned, unsigned>, Bit> SameViews;
};

} // namespace unrealc

#endif
