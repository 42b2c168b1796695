//===- Network.h - Processes and the links between them ---------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_NETWORK_H
#define UNREALC_LIB_FRONTEND_CLE_NETWORK_H

#include "Cle/SignalTable.h"

#include "llvm/ADT/StringMap.h"

namespace unrealc::cle {

/// Builds the signals and processes of a file in system form, and knows what a
/// fault can strike.
class Network {
public:
  /// A process or a written signal.
  struct Target {
    /// Indices into wires().
    std::vector<unsigned> Wires;
    /// `faulty(TARGET)`, once something has named it.
    SignalId Faulty = NoIndex;
    /// Whether a process and a signal share the name.
    bool Ambiguous = false;
  };

  Network(Diagnostics &Diags, Budget &Work, Evaluator &Eval,
          SignalTable &Signals, Architecture &Arch)
      : Diags(Diags), Work(Work), Eval(Eval), Signals(Signals), Arch(Arch) {}

  void build(const Module &M);

  /// All links, free of faults, ascending.
  const std::vector<Wire> &wires() const { return Wires; }
  /// The target of this name, with its fault signal. Null after an error.
  const Target *target(const Expr &Name, ArrayRef<int64_t> Index);
  /// Lets every process read the fault signal \p Faulty.
  void observe(SignalId Faulty, SourceRange Range);
  /// Warns of processes that can influence no assumption or guarantee.
  void warnOfIdleProcesses() const;

private:
  void declareProcess(const Statement &S);
  SignalId declareSignal(const Expr &E, ArrayRef<int64_t> Index,
                         unsigned Writer);
  void connectProcess(const Statement &S, Process &Reader);
  SignalId linkFrom(SignalId Source, const Process &Reader, SourceRange Range);
  void reportUnwritten(const Expr &E, ArrayRef<int64_t> Index);
  void reportBadTarget(const Expr &E, const std::string &Name);

  Diagnostics &Diags;
  Budget &Work;
  Evaluator &Eval;
  SignalTable &Signals;
  Architecture &Arch;
  std::vector<Wire> Wires;
  llvm::StringMap<unsigned> ProcessNamed;
  llvm::StringMap<Target> Targets;
  /// For each broadcast signal: its one link, or NoIndex until it is read.
  DenseMap<SignalId, SignalId> Broadcasts;
  llvm::DenseSet<SignalId> Observed;
};

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_NETWORK_H
