//===- Shapes.h - Families of protocols -------------------------*- C++ -*-===//

#ifndef UNREALC_LIB_ENGINES_SHAPES_SHAPES_H
#define UNREALC_LIB_ENGINES_SHAPES_SHAPES_H

#include "unrealc/IR/Architecture.h"
#include "unrealc/Model/Kinship.h"

namespace unrealc::synthesis {

/// Each output is a list of cases, `condition ? value : ...`. A condition is a
/// conjunction of features, and a value a constant or a feature.
struct Shape {
  enum Layout : uint8_t {
    /// A word is compared and copied as a whole.
    Values,
    /// Each bit of a word that only links carry has a rule of its own.
    Fields,
    /// A message has a field for each input, and that speaks only of it.
    Relays,
  };
  Layout Words = Values;
  ValueType Message;
  /// Like processes get one body.
  bool Shared = false;
  /// Whether features count like words and compare values. If not, a shape of
  /// one case has the parity of two bits instead.
  bool Counts = true;
  /// Whether a count may ask for more than one and fewer than all.
  bool Quorums = true;
  /// Whether like words are told apart. If not, those that are heard, kept or
  /// many are only counted, and Boolean outputs of one family share a rule.
  bool Singles = true;
  unsigned Cases = 0;
  /// Whether the value of a case may be a feature.
  bool Copies = true;
  /// Outputs start low, copies are not negated, and a process forgets those of
  /// its outputs that it does not send.
  bool Lean = false;
  /// Earlier steps that are kept, the last value of a clock, and free bits.
  unsigned Window = 0, Clock = 0, Registers = 0;
  /// About the logarithm of the work that it deserves less than the first.
  double Cost = 0;

  std::string describe() const;
};

/// Whether each bit of such a word can be set by itself.
inline bool hasFields(const ValueType &Type) {
  return Type.What == ValueType::Range && Type.width() > 1 &&
         !Type.hasUnusedCodes();
}

/// The shapes that make sense for \p Arch, cheapest first.
std::vector<Shape> shapesFor(const Architecture &Arch);

/// A few shapes of one gate for each output, for who asks about \p Depth steps
/// and has little time.
std::vector<Shape> quickShapes(const Architecture &Arch, unsigned Depth);

} // namespace unrealc::synthesis

#endif
