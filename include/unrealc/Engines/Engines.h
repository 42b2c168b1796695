//===- Engines.h - The attempts of each engine ------------------*- C++ -*-===//

#ifndef UNREALC_ENGINES_ENGINES_H
#define UNREALC_ENGINES_ENGINES_H

#include "unrealc/Engines/Engine.h"

namespace unrealc::search {

/// \p Asked for finite runs of \p Depth steps, or nothing if so few settle no
/// violation. Once \p Limit has passed, neither means anything.
std::optional<Question> atDepth(Question Asked, unsigned Depth,
                                const Deadline &Limit);

// These take a question with a depth.
Attempts planSplices(const Question &Asked);
Attempts planGrowth(const Question &Asked);
Attempts planUnlimitedGrowth(const Question &Asked);
Attempts planListing(const Question &Asked);

Attempts planMachines(const Question &Asked);
Attempts planAttacks(const Question &Asked);
Attempts planDeadlines(const Question &Asked);
Attempts planInductions(const Question &Asked);
Attempts planShapes(const Question &Asked);
Attempts planGame(const Question &Asked);

/// \p Asked for the goal \p Of, with its circuit.
Question withCircuit(Question Asked, const Goal &Of, Effort &Work);

// These take a question with a circuit.
Attempts planSimulation(const Question &Asked);
Attempts planBmc(const Question &Asked);
Attempts planIc3(const Question &Asked);
Attempts planLiveness(const Question &Asked);
/// This one needs just the goal.
Attempts planExactCheck(const Question &Asked);

/// Whether every process hears all that the environment does. One run and a
/// large enough machine then suffice, since such games are determined.
bool hasFullInformation(const Wiring &Links);

/// Whether one process reads all that matters, so that the design is a game.
bool isGame(const Architecture &Arch);

/// Whether a process that sees everything wins, if the games tell. Nothing is
/// checked.
std::optional<bool> winsSeeingAll(const Architecture &Arch, Effort &Work);

/// The protocol that looks up its view in \p System, or keeps all outputs low
/// if that is null. Nothing if it has too many views for a type.
std::optional<synthesis::Protocol> fromTable(const Architecture &Arch,
                                             const Table *System);

} // namespace unrealc::search

#endif // UNREALC_ENGINES_ENGINES_H
