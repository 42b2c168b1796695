//===- Bdd.h - Binary decision diagrams that can be stopped -----*- C++ -*-===//

#ifndef UNREALC_LIB_LTL_BDD_H
#define UNREALC_LIB_LTL_BDD_H

#include "unrealc/Support/Effort.h"
#include "unrealc/Support/LLVM.h"

#include <mutex>

namespace unrealc::ltl {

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
  bool operator==(const Bdd &Other) const { return Root == Other.Root; }
  bool operator!=(const Bdd &Other) const { return Root != Other.Root; }
  Bdd operator&(const Bdd &Other) const;
  Bdd operator|(const Bdd &Other) const;
  Bdd without(const Bdd &Other) const;
  Bdd iff(const Bdd &Other) const;
  Bdd operator~() const { return constant(true).without(*this); }
  /// The conjunction, with the variables of the cube \p Hidden quantified away.
  Bdd andExists(const Bdd &Other, const Bdd &Hidden) const;
  /// Replaces each even variable by the one after it.
  Bdd primed() const;
  /// Replaces each odd variable by the one before it.
  Bdd unprimed() const;

  unsigned size() const;
  std::vector<unsigned> support() const;
  /// The high variables of one solution, which is low where it can be.
  std::vector<unsigned> solution() const;
  bool holds(function_ref<bool(unsigned)> IsHigh) const;

private:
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

private:
  std::unique_lock<std::timed_mutex> Lock;
};

} // namespace unrealc::ltl

#endif // UNREALC_LIB_LTL_BDD_H
