//===- Kinship.h - Which processes and words play like parts ----*- C++ -*-===//

#ifndef UNREALC_MODEL_KINSHIP_H
#define UNREALC_MODEL_KINSHIP_H

#include "unrealc/IR/Architecture.h"

namespace unrealc {

/// Guesses from the structure of a design, never from its names. A wrong guess
/// costs only time.
struct Kinship {
  explicit Kinship(const Architecture &Arch);

  /// By process: the first whose ports have the same kinds and types.
  std::vector<unsigned> Like;
  /// By signal. What is sent is in a family with its links, and with what like
  /// processes send of that type in the same place among their words for a
  /// reader. Any other word is with those of its declaration.
  std::vector<unsigned> Family;
};

} // namespace unrealc

#endif // UNREALC_MODEL_KINSHIP_H
