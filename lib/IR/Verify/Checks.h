//===- Checks.h - What the verifiers share ----------------------*- C++ -*-===//

#ifndef UNREALC_LIB_IR_VERIFY_CHECKS_H
#define UNREALC_LIB_IR_VERIFY_CHECKS_H

#include "unrealc/IR/Quantified.h"
#include "unrealc/IR/Walk.h"

namespace unrealc {

/// The parts of an IR that an error can be about.
enum class Part : uint8_t {
  Module,
  Variable,
  Process,
  Scenario,
  Block,
  Consistency,
  Group,
  Premise,
  Goal
};

/// A broken invariant. It names the part at fault so that a parser can show
/// where that part was written.
class InvalidIR : public llvm::ErrorInfo<InvalidIR> {
public:
  static char ID;

  InvalidIR(Part Kind, unsigned Index, const Twine &Message)
      : Kind(Kind), Index(Index), Message(Message.str()) {}

  void log(raw_ostream &OS) const override;
  std::error_code convertToErrorCode() const override {
    return llvm::inconvertibleErrorCode();
  }

  const Part Kind;
  const unsigned Index;
  const std::string Message;
};

inline Error invalid(Part Kind, unsigned Index, const Twine &Message) {
  return llvm::make_error<InvalidIR>(Kind, Index, Message);
}

/// What is wrong with a part, as the rest of a sentence about it; or nothing.
using Flaw = std::optional<std::string>;

/// Fails at the first of \p Count parts in which \p FlawOf finds a flaw. \p
/// Describe starts the sentence. Both take an index.
Error checkEach(Part Kind, size_t Count,
                function_ref<std::string(unsigned)> Describe,
                function_ref<Flaw(unsigned)> FlawOf);

/// As checkEach(), for \p Items that have a Name.
template <typename T>
Error checkNamed(Part Kind, StringRef Noun, const std::vector<T> &Items,
                 function_ref<Flaw(unsigned)> FlawOf) {
  auto Describe = [&](unsigned Index) {
    return (Noun + " '" + Items[Index].Name + "'").str();
  };
  return checkEach(Kind, Items.size(), Describe, FlawOf);
}

/// Likewise for those that go by their place, counting from 1.
Error checkNumbered(Part Kind, StringRef Noun, size_t Count,
                    function_ref<Flaw(unsigned)> FlawOf);

/// Checks the shape of formulas, visiting each subformula once in all.
class FormulaChecker {
public:
  /// \p Rigid has an entry for each variable.
  explicit FormulaChecker(std::vector<bool> Rigid) : Rigid(std::move(Rigid)) {}

  // \p Role is what a message calls the formula: "a guarantee".
  Flaw future(Formula F, StringRef Role) { return check(F, Role, LooksBack); }
  Flaw normal(Formula F, StringRef Role) {
    return check(F, Role, LooksBack | Abnormal);
  }
  Flaw propositional(Formula F, StringRef Role) {
    return check(F, Role, Temporal);
  }
  Flaw path(Formula F) {
    return check(F, "a path condition", Temporal | FlexibleVariable);
  }
  Flaw definition(Formula F, unsigned Defined);
  /// As definition(), and Previous applies only to variables that are not
  /// rigid.
  Flaw flatDefinition(Formula F, unsigned Defined);

private:
  /// What may be wrong with a formula, as bits.
  enum Trait : unsigned {
    Temporal = 1,
    UnknownVariable = 2,
    LooksBack = 4,
    Abnormal = 8,
    FlexibleVariable = 16,
    LooksAhead = 32,
    LooksBackAtFormula = 64,
  };

  struct Facts {
    /// One more than the greatest variable that is not under Previous.
    unsigned CurrentEnd = 0;
    unsigned Traits = 0;
  };

  /// No formula may be missing, or have an UnknownVariable.
  Flaw check(Formula F, StringRef Role, unsigned Forbidden);
  Facts factsOf(Formula F);
  Facts combine(Formula F, ArrayRef<Facts> Operands) const;

  std::vector<bool> Rigid;
  BottomUp<Facts> Walk;
};

/// By variable: its quantifier, if it has one.
using Bindings = std::vector<std::optional<Quantifier>>;

/// Checks that \p Blocks alternate, that none is empty, and that they bind
/// variables below \p Count at most once.
Expected<Bindings> checkPrefix(const Prefix &Blocks, size_t Count,
                               function_ref<std::string(unsigned)> Describe);

} // namespace unrealc

#endif // UNREALC_LIB_IR_VERIFY_CHECKS_H
