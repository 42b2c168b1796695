//===- Changes.h - Small changes to a specification -------------*- C++ -*-===//

#ifndef UNREALC_FRONTEND_CHANGES_H
#define UNREALC_FRONTEND_CHANGES_H

#include "unrealc/Frontend/Frontend.h"

namespace unrealc {

/// Text in place of a range of the file.
struct Edit {
  SourceRange Range;
  std::string Text;
};

struct Change {
  /// Nearest first.
  enum Kind : uint8_t {
    Resize,
    Widen,
    Broadcast,
    Connect,
    Observe,
    Soften,
    Delay,
    Drop
  };

  Kind What = Resize;
  /// A short phrase: "n=4", "a wider down".
  std::string Words;
  std::vector<Parameter> Sets;
  std::vector<Edit> Edits;
};

/// Single changes to the file of \p Arch, nearest first. Some may leave a file
/// that cannot be read, or one that says the same.
std::vector<Change> proposeChanges(const Architecture &Arch,
                                   const FrontendOptions &Options);

/// Both at once, unless they are in each other's way. A step of a parameter of
/// \p Arch can be taken twice.
std::optional<Change> combine(const Architecture &Arch, const Change &A,
                              const Change &B);

/// "3:12".
std::string placeInWords(const SourceFile &File, uint32_t Offset);

/// The text \p Within the file, with those of \p Edits that lie there.
std::string edited(const SourceFile &File, SourceRange Within,
                   ArrayRef<Edit> Edits);

} // namespace unrealc

#endif
