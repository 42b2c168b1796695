//===- Limits.h - How large an input may be ---------------------*- C++ -*-===//

#ifndef UNREALC_SUPPORT_LIMITS_H
#define UNREALC_SUPPORT_LIMITS_H

#include <cstdint>

/// Past one of these, input gets an error instead of exhausting the machine.
namespace unrealc::limits {

/// Any file that we read: printed IR and certificates can be large.
constexpr uint64_t FileBytes = 64 << 20;
/// A specification. ANTLR spends about 2 microseconds and 400 bytes on a token.
constexpr uint64_t SpecificationBytes = FileBytes;
/// Characters in one name.
constexpr unsigned NameLength = 256;
/// Brackets and operators inside each other, and calls inside calls.
constexpr unsigned Nesting = 1000;
constexpr unsigned Signals = 200'000;
/// Values of one type.
constexpr unsigned Values = 1 << 16;
/// Binder values tried and operands made while a specification is expanded.
constexpr uint64_t Expansion = 30'000'000;
/// More of them for each byte of the file, since what is written out is no
/// blow-up.
constexpr uint64_t ExpansionPerByte = 16;
/// Distinct subformulas of a specification, beyond one for each of its bytes.
constexpr unsigned Subformulas = 2'000'000;
/// The furthest offset that a formula may name, and the greatest depth.
constexpr unsigned LookAhead = 10'000;
/// Targets of one budget of faults, times the number that it allows.
constexpr uint64_t BudgetCells = 1'000'000;
/// Work to show that the rules of symmetric processes are equivalent.
constexpr uint64_t SymmetryTicks = 1'000'000'000;
/// Branches of one scenario, or paths.
constexpr unsigned Branches = 1024;
/// Variables, premises and subformulas of an expanded or unrolled query.
constexpr uint64_t QuerySize = 5'000'000;
/// Operators and names in the text for GOAL, where nothing is shared.
constexpr uint64_t GoalSymbols = 1'000'000;
/// Variables of a circuit in AIGER. Also its gates, each counted once for each
/// process that uses it.
constexpr unsigned CircuitNodes = 1'000'000;
/// Work to show that a circuit writes only values of its outputs' types.
constexpr uint64_t CodeCheckTicks = 2'000'000'000;
/// Rounds of fairness that an invariant may count.
constexpr unsigned Rounds = 128;
/// Links followed in the search for an information fork, which then gives up.
constexpr uint64_t ForkSearch = 50'000'000;

} // namespace unrealc::limits

#endif // UNREALC_SUPPORT_LIMITS_H
