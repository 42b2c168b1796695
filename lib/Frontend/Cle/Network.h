//===- Network.h - Processes and the links between them ---------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_NETWORK_H
#define UNREALC_LIB_FRONTEND_CLE_NETWORK_H

#include "Cle/SignalTable.h"

#include "Cle/Symmetry.h"
#include "llvm/ADT/StringMap.h"

namespace unrealc::cle {

/// Builds the signals and processes of a file in system form.
class Network : Lowering {
public:
  Network(const Lowering &L, SignalTable &Signals)
      : Lowering(L), Signals(Signals), Programs(L) {}

  void build();

  /// All bits of all links, free of faults, ascending.
  const std::vector<Wire> &wires() const { return Wires; }
  /// The processes that read each of wires(), ascending.
  ArrayRef<unsigned> readersOf(unsigned Wire) const { return Readers[Wire]; }
  bool isBroadcast(unsigned Wire) const {
    return Broadcasts.count(Arch.wordOf(Wires[Wire].Source)) != 0;
  }
  /// NoIndex if there is none.
  unsigned findProcess(StringRef Name) const {
    auto Found = ProcessNamed.find(Name);
    return Found == ProcessNamed.end() ? NoIndex : Found->second;
  }
  /// Lets every process read the fault signal \p Faulty.
  void observe(SignalId Faulty, SourceRange Range);
  /// Warns of processes that can influence no assumption or guarantee.
  void warnOfIdleProcesses() const;

private:
  void declareProcess(const Statement &S);
  SignalId declareSignal(const Expr &E, ArrayRef<int64_t> Index,
                         unsigned Writer, bool Fixed = false);
  void connectProcess(const Statement &S, unsigned Reader);
  SignalId linkFrom(SignalId Source, unsigned Reader, SourceRange Range);
  void reportUnwritten(const Expr &E, ArrayRef<int64_t> Index);

  SignalTable &Signals;
  Symmetry Programs;
  std::vector<Wire> Wires;

  std::vector<SmallVector<unsigned, 2>> Readers;
  llvm::StringMap<unsigned> ProcessNamed;
  /// For each broadcast signal: its first wire, or NoIndex until it is read.
  DenseMap<SignalId, unsigned> Broadcasts;
  llvm::DenseSet<SignalId> Observed;
};

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_NETWORK_H
