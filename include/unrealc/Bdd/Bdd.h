//===- Bdd.h - Binary decision diagrams that can be stopped -----*- C++ -*-===//

#ifndef UNREALC_BDD_BDD_H
#define UNREALC_BDD_BDD_H

#include "unrealc/Support/Effort.h"
#include "unrealc/Support/LLVM.h"

#include <mutex>

namespace unrealc {

/// A Boolean function. It must not outlive the BddSession that made it.
class Bdd {
public:
  Bdd() = default;
  Bdd(const Bdd &Other) : Bdd(Other.Root) {}
  Bdd &operator=(Bdd Other) {
    std::swap(Root, Other.Root);
    return *this;
  }
  ~Bdd();

  static Bdd constant(bool Value) { return Bdd(Value ? 1 : 0); }
  static Bdd literal(unsigned Var, bool High = true);

  bool isFalse() const { return Root == 0; }
  bool isTrue() const { return Root == 1; }
  bool isConstant() const { return Root <= 1; }
  /// An order that means nothing, for maps.
  bool operator<(const Bdd &Other) const { return Root < Other.Root; }
  bool operator==(const Bdd &Other) const { return Root == Other.Root; }
  bool operator!=(const Bdd &Other) const { return Root != Other.Root; }
  Bdd operator&(const Bdd &Other) const;
  Bdd operator|(const Bdd &Other) const;
  Bdd without(const Bdd &Other) const;
  Bdd iff(const Bdd &Other) const;
  Bdd operator~() const { return constant(true).without(*this); }
  /// The conjunction, with the variables of the cube \p Hidden quantified away.
  Bdd andExists(const Bdd &Other, const Bdd &Hidden) const;
  Bdd exists(const Bdd &Hidden) const;
  Bdd forAll(const Bdd &Hidden) const;
  /// With the variables of \p Literals, a conjunction, set as it has them.
  Bdd given(const Bdd &Literals) const;
  /// A function, mostly a smaller one, that agrees with this where \p Care
  /// holds.
  Bdd simplified(const Bdd &Care) const;
  /// With each variable replaced as BddSession::define() said, all at once.
  Bdd composed() const;
  /// Replaces each even variable by the one after it.
  Bdd primed() const;
  /// Replaces each odd variable by the one before it.
  Bdd unprimed() const;

  /// Unless it is constant: the first variable that it tests, and what follows.
  unsigned top() const;
  Bdd branch(bool High) const;

  unsigned size() const;
  std::vector<unsigned> support() const;
  /// The high variables of one solution, which is low where it can be.
  std::vector<unsigned> solution() const;
  bool holds(function_ref<bool(unsigned)> IsHigh) const;

private:
  friend class BddSession;
  explicit Bdd(int Root);
  Bdd apply(const Bdd &Other, int Operator) const;

  int Root = 0;
};

/// BuDDy is global, so one session exists at a time, and others wait for it.
class BddSession {
public:
  /// Gives up when \p Work stops.
  BddSession(unsigned Variables, Effort &Work);
  ~BddSession();

  /// If it did not start, no Bdd may be made.
  bool hasStarted() const { return Lock.owns_lock(); }
  /// From then on every operation gives false, which means nothing.
  bool gaveUp() const;
  /// So this is the way to an answer, which false may be.
  std::optional<Bdd> unlessGivenUp(const Bdd &Result) const {
    return gaveUp() ? std::nullopt : std::optional(Result);
  }
  /// What \p Compute gives, unless it takes over \p Ticks. From then until it
  /// returns, every operation gives false.
  std::optional<Bdd> attempt(uint64_t Ticks, function_ref<Bdd()> Compute);
  void define(unsigned Var, const Bdd &Value);
  /// From now on, the variables from \p First on may change places as the
  /// diagrams grow, in groups of \p Group.
  void allowReordering(unsigned First, unsigned Group);
  /// The order is a fair one, so only far larger diagrams should change it.
  void trustOrder();
  void keepOrder();
  /// How many variables come before \p Var now.
  unsigned levelOf(unsigned Var) const;

private:
  std::unique_lock<std::timed_mutex> Lock;
};

} // namespace unrealc

#endif // UNREALC_BDD_BDD_H
