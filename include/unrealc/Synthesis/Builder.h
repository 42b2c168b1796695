//===- Builder.h - One way to find a protocol -------------------*- C++ -*-===//

#ifndef UNREALC_SYNTHESIS_BUILDER_H
#define UNREALC_SYNTHESIS_BUILDER_H

#include "unrealc/Search/Strategy.h"
#include "unrealc/Synthesis/Protocol.h"

namespace unrealc::synthesis {

/// A strategy whose step() gives Realized once it has a protocol. No verdict
/// rests on that: the driver has what is printed checked.
class Builder : public search::Strategy {
public:
  using Strategy::Strategy;

  /// Takes steps until it has a protocol, or has spent \p Ticks more.
  bool realizesWithin(uint64_t Ticks, const Deadline &Limit) {
    Outcome Last = Outcome::Going;
    for (uint64_t Until = ticks() + Ticks;
         Last == Outcome::Going && ticks() < Until && !Limit.hasPassed();)
      Last = step();
    return Last == Outcome::Realized;
  }

  /// After Realized: the protocol, made smaller while \p Limit lasts.
  virtual Protocol finish(const Deadline &Limit) = 0;
  /// A sentence on what it has ruled out, if anything.
  virtual std::string ruledOut() const = 0;
};

/// Tries many shapes of protocol side by side, the small ones most. With a
/// \p Depth, it is content with one that survives that many steps.
std::unique_ptr<Builder> fitShapes(const Architecture &Arch,
                                   const Deadline &Limit,
                                   std::optional<unsigned> Depth = {});

/// Whether one process reads all that matters, so that the design is a game.
bool isGame(const Architecture &Arch);

/// Plays for a process that sees everything. If that loses, step() gives
/// Refuted, with a strategy that the checker has accepted. Only a game is
/// Realized.
std::unique_ptr<Builder> playGames(const Architecture &Arch, bool MayRefute,
                                   const Deadline &Limit);

/// Whether such a process wins, if the games tell. Nothing is checked.
std::optional<bool> winsSeeingAll(const Architecture &Arch, Effort &Work);

/// The protocol that looks up its view in \p System, or keeps all outputs low
/// if that is null. It is not checked. Nothing if it has too many views for a
/// type.
std::optional<Protocol> fromTable(const Architecture &Arch,
                                  const search::KeptTable *System);

} // namespace unrealc::synthesis

#endif
