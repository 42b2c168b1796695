//===- Engine.h - One way to look for an answer -----------------*- C++ -*-===//

#ifndef UNREALC_ENGINES_ENGINE_H
#define UNREALC_ENGINES_ENGINE_H

#include "unrealc/Check/Checker.h"
#include "unrealc/Engines/Protocol.h"
#include "unrealc/Model/Views.h"
#include "unrealc/Model/Wiring.h"

namespace unrealc::search {

class Circuit;
class InvariantPool;
class PrefixViolations;

/// What the engines are asked. What it refers to outlives them.
struct Question {
  const Wiring &Links;
  /// By scenario: its negated formula, in negation normal form.
  ArrayRef<Formula> Negations;
  /// A protocol that survives this many steps will do.
  std::optional<unsigned> Horizon;
  /// A strategy with gates will not do as a proof.
  bool NeedsRuns = false;
  /// For an engine of finite runs: what its depth settles.
  std::shared_ptr<const PrefixViolations> Prefix = nullptr;

  /// For an engine that judges a given protocol: what it is to decide, and for
  /// all
  /// but the exact check, that as a circuit.
  Goal About = {};
  std::shared_ptr<const Circuit> Loop = nullptr;
  const InvariantPool *Shared = nullptr;
  /// For an engine that asks the checker.
  CheckOptions Checking = {};
  uint64_t MostTicks = Effort::Endless;

  /// An engine cannot be stopped while it sets itself up, which on a design
  /// with many signals takes longer than most proofs. So there, each waits this
  /// long for the last.
  uint64_t setUpTicks() const {
    constexpr uint64_t Small = 4000, TicksPerSignal = 4000;
    return TicksPerSignal *
           (std::max<uint64_t>(Links.Arch.Signals.size(), Small) - Small);
  }
};

/// It has no answer yet.
struct Working {
  /// Of a goal: no prefix of this many steps breaks it.
  unsigned HoldsUpTo = 0;
};
/// There is no answer of the kind that it looks for.
struct Exhausted {
  /// The protocols that this rules out, for people: "1 case, a clock".
  std::string Protocols = "";
};
/// There is no counterexample of its depth.
struct Cleared {
  /// A system that survives, as long as the engine lives; null for the one that
  /// stays low.
  const Table *Survivor = nullptr;
};
/// It has a protocol, on which no verdict rests yet.
struct Drafted {
  /// Gives it, made smaller while the work lasts. The engine must still live.
  std::function<synthesis::Protocol(Effort &)> Finish;
  /// It is gates, which nobody wants to read.
  bool IsRough = false;
};
/// An engine that has had its proof checked says so, which saves a second
/// check. The last three answer a goal.
using Reply = std::variant<Working, Exhausted, Cleared, Drafted, Proof,
                           Checked<Proof>, Trace, Invariant, Checked<Goal>>;

/// Works in short steps, so that several can share a thread. None is trusted.
class Engine {
public:
  explicit Engine(const Deadline &Limit) : Work(Limit) {}
  virtual ~Engine() = default;

  /// Takes a step, and then more until it has an answer or has spent \p Ticks.
  Reply resume(uint64_t Ticks = 0) {
    for (uint64_t Until = ticks() + Ticks;;)
      if (Reply Last = step(); !std::holds_alternative<Working>(Last) ||
                               ticks() >= Until || Work.Limit.hasPassed())
        return Last;
  }
  uint64_t ticks() const { return Work.spent(); }

protected:
  virtual Reply step() = 0;

  Effort Work;
};

/// One engine with one setting, such as a splice of three runs.
struct Attempt {
  /// For the log. Most attempts never start, so it is made late.
  std::function<std::string()> Name;
  /// Its share of the time is inverse to this.
  double Weight = 1;
  /// It starts when attempts of weight 1 have had this many ticks.
  double Delay = 0;
  std::function<std::unique_ptr<Engine>(const Deadline &)> Start;
  /// Each time that it has had this many ticks, Weight counts once more.
  double Stamina = std::numeric_limits<double>::infinity();
};
using Attempts = std::vector<Attempt>;

/// An attempt that makes an \p EngineType of \p Settings and a deadline.
template <typename EngineType, typename... Types>
Attempt attempt(const Twine &Name, double Weight, double Delay,
                Types... Settings) {
  return {[Text = Name.str()] { return Text; }, Weight, Delay,
          [=](const Deadline &Limit) {
            return std::make_unique<EngineType>(Settings..., Limit);
          }};
}

} // namespace unrealc::search

#endif // UNREALC_ENGINES_ENGINE_H
