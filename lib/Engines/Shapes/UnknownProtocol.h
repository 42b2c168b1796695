//===- UnknownProtocol.h - A protocol for the solver to choose --*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_SHAPES_UNKNOWNPROTOCOL_H
#define UNREALC_LIB_ENGINES_SHAPES_UNKNOWNPROTOCOL_H

#include "Features.h"
#include "Protocols/Lowering.h"
#include "unrealc/Engines/SatProblem.h"

namespace unrealc::synthesis {

/// Variables for a protocol of one shape.
class UnknownProtocol {
public:
  UnknownProtocol(SatProblem &C, const Architecture &Specification,
                  const Shape &Form);

  using Bits = SmallVector<Lit, 2>;
  /// Evaluates expressions on the words of one process at one step.
  using Moment = Lowering<SatProblem>;

  const Architecture &arch() const { return Draft.Arch; }
  /// The gates for \p Process; \p Read gives the value of a signal.
  Moment momentOf(unsigned Process, std::function<Lit(SignalId)> Read) const;
  /// Whether the specification has the rule for the output \p Id.
  bool isGiven(SignalId Id) const { return Places[Id].Target == NoIndex; }
  /// Whether the rule for \p Id is for this very step, and its value at step 0
  /// if not.
  bool isNow(SignalId Id) const { return Targets[Places[Id].Target].IsNow; }
  Lit start(SignalId Id) const {
    return Targets[Places[Id].Target].Start[Places[Id].Bit];
  }
  /// The first of the signals that the rule for \p Id gives, and their values.
  std::pair<SignalId, Bits> apply(SignalId Id, Moment &Now);

  /// The fewer of these are true, the smaller the protocol. Weightiest first.
  std::vector<Lit> switches() const;
  /// The protocol of the model, installed. The next call changes it.
  const Protocol &decode();

private:
  /// One of the options, or else a constant.
  struct Selection {
    std::vector<std::pair<Expr, Lit>> Options;
    Lit IsConstant = TrueLit;
    Bits Constant;
  };
  struct Case {
    Lit IsUsed;
    /// A feature, and whether the condition needs it high, and low.
    std::vector<std::tuple<Expr, Lit, Lit>> Literals;
    Selection Value;
  };
  /// The rule for a word or a field, in the words of the first process that has
  /// it.
  struct Target {
    unsigned Type = BoolType;
    bool IsNow = false;
    Bits Start;
    std::vector<Case> Cases;
    Selection Otherwise;
    /// If set, there is nothing to choose.
    Expr Fixed;
  };
  struct Place {
    unsigned Target = NoIndex, Bit = 0;
  };

  void addMemory(unsigned Process);
  void tie(const Target &A, const Target &B);

  Selection addSelection(unsigned Type, const Features &From, bool MayNegate);
  void addTarget(SignalId First, unsigned Type, const Features &From,
                 bool MayNegate);
  void addBody(unsigned Process, const FeatureMaker &Maker);
  Bits apply(const Selection &S, Moment &Now);
  unsigned codeOf(ArrayRef<Lit> Code) const;
  Expr decode(const Selection &S, unsigned Type) const;
  Expr decode(const Target &T) const;

  SatProblem &C;
  const Shape &Form;
  Protocol Draft;
  std::vector<Target> Targets;
  /// By target and the values of its features.
  std::map<std::vector<Lit>, Bits> Applied;
  /// By signal: the rule that gives it, unless the specification does.
  std::vector<Place> Places;
  /// By process: its signal for each of the process whose body it has.
  std::vector<DenseMap<SignalId, SignalId>> Ports;
};

} // namespace unrealc::synthesis

#endif
