//===- Targets.h - What a fault can strike ----------------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_TARGETS_H
#define UNREALC_LIB_FRONTEND_CLE_TARGETS_H

#include "Cle/Network.h"

namespace unrealc::cle {

struct Target {
  /// Where faults meet on a link, they decide in this order.
  enum Kind : uint8_t { SignalPair, ProcessPair, OfSignal, OfProcess };

  /// Links that hear a crash together or not at all.
  struct Audience {
    /// `unheard(TARGET->READER)`.
    SignalId Unheard;
    SmallVector<unsigned, 2> Wires;
  };

  std::string Name;
  Kind Is = OfProcess;
  /// Indices into Network::wires(), ascending.
  SmallVector<unsigned, 2> Wires;
  /// Whether a process and a signal share the name.
  bool Ambiguous = false;

  // Targets makes these on first use.
  SignalId Faulty = NoIndex;
  SmallVector<SignalId, 1> Picks;
  std::vector<Audience> Audiences;
  /// By reader: the pairs that start here.
  DenseMap<unsigned, Target *> Pairs;

  bool isPair() const { return Is == SignalPair || Is == ProcessPair; }
};

/// Finds targets by name, and makes their control bits. All scenarios share
/// those.
class Targets : Lowering {
public:
  /// \p Net is complete.
  Targets(const Lowering &L, SignalTable &Signals, const Network &Net);

  /// The one target that \p E, a Name or a Pair, stands for. Null after an
  /// error.
  Target *find(const Expr &E);
  /// Calls \p Body for each target of a fault, but for pairs with no link.
  void forEach(ArrayRef<Item> Items,
               function_ref<void(const Expr &, Target &)> Body);

  // Past a limit, these give NoIndex or too little.
  SignalId faulty(Target &T, SourceRange Range);
  /// For the budget that is the \p Nth of its scenario to name \p T, from 0.
  SignalId picked(Target &T, unsigned Nth, SourceRange Range);
  ArrayRef<Target::Audience> audiences(Target &T, SourceRange Range);

private:
  Target *named(const Expr &Name, ArrayRef<int64_t> Index);
  unsigned reader(const Expr &Name, ArrayRef<int64_t> Index);
  bool spendOnName(const Expr &Name);
  void splitByReader(Target &From, SourceRange Range);
  void forEachPair(const Expr &E, function_ref<void(Target *)> Body);
  bool hasOwnLinks(const Expr &E, const Target &Pair);
  /// Adds `#2`, `#3`, ... to a name that is taken.
  SignalId addControl(std::string Name, SourceRange Range);
  void reportBadTarget(const Expr &E, const std::string &Name);
  void reportNoLink(const Expr &E);

  SignalTable &Signals;
  const Network &Net;
  llvm::StringMap<Target> Named;
  std::deque<Target> AllPairs;
  llvm::StringMap<unsigned> NameUses;
};

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_TARGETS_H
