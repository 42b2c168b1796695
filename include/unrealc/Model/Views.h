//===- Views.h - What processes have heard ----------------------*- C++ -*-===//

#ifndef UNREALC_MODEL_VIEWS_H
#define UNREALC_MODEL_VIEWS_H

#include "unrealc/IR/Architecture.h"

namespace unrealc {

/// A value on a run: a constant, or one output on one view. The low bit
/// inverts.
using Term = unsigned;
constexpr Term LowTerm = 0;
constexpr Term HighTerm = 1;

inline bool isConstantTerm(Term T) { return T <= HighTerm; }

/// All the gates that terms have.
struct TermGates {
  static Term level(bool High) { return High ? HighTerm : LowTerm; }
  static Term negate(Term T) { return T ^ 1; }
};

/// How many steps \p P has heard when it writes the outputs of \p Step.
inline unsigned stepsHeard(const Process &P, unsigned Step) {
  return Step + (P.Mealy ? 1 : 0);
}

/// All that a process has heard so far. Its outputs are a function of this, so
/// runs that give it one view are indistinguishable to it.
struct View {
  /// Of symmetric processes, the first: they share their views.
  unsigned Process = 0;
  /// The view one step earlier; NoIndex if it has heard nothing yet.
  unsigned Parent = NoIndex;
  /// How many steps it has heard.
  unsigned Length = 0;
  /// In the last of those steps, one term for each signal that it reads.
  ArrayRef<Term> Heard;
  /// The slot of its first output. A slot stands for an output on a view.
  unsigned FirstSlot = 0;
};

/// Numbers views so that equal ones are one. A view comes after its parent, and
/// after the views of the terms that it has heard.
class ViewTrie {
public:
  explicit ViewTrie(const Architecture &Arch) : Arch(Arch) {}

  unsigned intern(unsigned Process, unsigned Parent, ArrayRef<Term> Heard);
  unsigned first(unsigned Process) { return intern(Process, NoIndex, {}); }
  /// The view a step after \p Parent. \p Read gives the term of a signal then.
  template <typename ReadFn>
  unsigned next(unsigned Process, unsigned Parent, ReadFn Read) {
    SmallVector<Term, 32> Heard;
    for (SignalId Id : Arch.Processes[Process].Reads)
      Heard.push_back(Read(Id));
    return intern(Process, Parent, Heard);
  }

  size_t size() const { return Views.size(); }
  const View &operator[](unsigned Index) const { return Views[Index]; }
  /// Slot 0 is the constant.
  size_t slotCount() const { return ViewOfSlot.size(); }

  Term output(unsigned Index, unsigned Position) const {
    return 2 * (Views[Index].FirstSlot + Position);
  }
  unsigned viewOf(Term T) const { return ViewOfSlot[T / 2]; }
  unsigned positionOf(Term T) const {
    return T / 2 - Views[viewOf(T)].FirstSlot;
  }
  SignalId signalOf(Term T) const {
    return Arch.Processes[Views[viewOf(T)].Process].Writes[positionOf(T)];
  }
  bool isMessage(Term T) const {
    return !isConstantTerm(T) && Arch.isMessage(signalOf(T));
  }
  /// The step at which the process acts on this view. A Mealy process never
  /// acts on the empty one, and gets NoIndex.
  unsigned stepOf(unsigned Index) const {
    const View &V = Views[Index];
    return V.Length - stepsHeard(Arch.Processes[V.Process], 0);
  }

private:
  const Architecture &Arch;
  std::vector<View> Views;
  std::vector<unsigned> ViewOfSlot{NoIndex};
  llvm::BumpPtrAllocator Arena;
  /// Keyed by process, parent and what was heard.
  DenseMap<ArrayRef<unsigned>, unsigned> Index;
};

/// A system, as far as some runs fix it: outputs for the views that they reach.
struct Table {
  explicit Table(const ViewTrie &Views) : Views(Views) {}

  const ViewTrie &Views;
  /// By slot.
  std::vector<bool> Outputs;
  /// By view: a view of the runs that has this value now, or NoIndex.
  std::vector<unsigned> Witness;
};

} // namespace unrealc

#endif // UNREALC_MODEL_VIEWS_H
