//===- Emitters.h - The table of output formats -----------------*- C++ -*-===//

#ifndef UNREALC_DRIVER_EMITTERS_H
#define UNREALC_DRIVER_EMITTERS_H

#include "unrealc/Driver/Passes.h"

namespace unrealc {

/// A value of `-emit`.
struct Emitter {
  StringRef Name;
  StringRef Description;
  /// The stage that Print takes.
  Stage From;
  void (*Print)(const Module &, raw_ostream &);
  /// If set, fails on a module that the format cannot hold.
  Error (*Check)(const Module &) = nullptr;
  /// Set instead of Print where the format itself expands the first steps.
  Expected<std::string> (*Unroll)(const Architecture &,
                                  unsigned Depth) = nullptr;
};

ArrayRef<Emitter> emitters();

} // namespace unrealc

#endif // UNREALC_DRIVER_EMITTERS_H
