//===- Diagnostics.h - Located errors and warnings --------------*- C++ -*-===//

#ifndef UNREALC_SUPPORT_DIAGNOSTICS_H
#define UNREALC_SUPPORT_DIAGNOSTICS_H

#include "unrealc/Support/SourceFile.h"

#include "llvm/ADT/StringSet.h"

namespace unrealc {

/// Prints messages about a file, and those added to it, as Clang does. A
/// message that a loop repeats at one place is shown once, and so are its
/// notes.
class Diagnostics {
public:
  Diagnostics(std::shared_ptr<const SourceFile> File, raw_ostream &OS)
      : File(std::move(File)), OS(OS) {}

  const std::shared_ptr<const SourceFile> &file() const { return File; }
  /// Makes \p Other a further file to speak of. In a range, its offsets count
  /// from the result.
  uint32_t addFile(std::shared_ptr<const SourceFile> Other);
  /// The file that \p Range lies in, and the offset at which that starts.
  std::pair<const SourceFile *, uint32_t> locate(SourceRange Range) const;
  StringRef text(SourceRange Range) const;

  void error(SourceRange Range, const Twine &Message);
  /// An error at one of our limits: the file may well be right.
  void giveUp(SourceRange Range, const Twine &Message) {
    GaveUp = true;
    error(Range, Message);
  }
  void warning(SourceRange Range, const Twine &Message);
  /// Adds to the error or warning before it.
  void note(SourceRange Range, const Twine &Message);

  bool hasErrors() const { return Errors != 0; }
  bool hasGivenUp() const { return GaveUp; }
  /// Whether further errors would go unshown, so that the caller may stop.
  bool isSaturated() const { return Errors > MaxShown; }

private:
  static constexpr unsigned MaxShown = 20;

  void report(SourceRange Range, StringRef Severity, raw_ostream::Colors Color,
              const Twine &Message, unsigned &Count);
  void print(SourceRange Range, StringRef Severity, raw_ostream::Colors Color,
             const Twine &Message);
  void printSnippet(const SourceFile &In, SourceRange Range);

  std::shared_ptr<const SourceFile> File;
  raw_ostream &OS;
  /// Each with its first offset, ascending.
  std::vector<std::pair<std::shared_ptr<const SourceFile>, uint32_t>> Added;
  llvm::StringSet<> Seen;
  unsigned Errors = 0;
  unsigned Warnings = 0;
  bool LastWasShown = false;
  bool GaveUp = false;
};

} // namespace unrealc

#endif // UNREALC_SUPPORT_DIAGNOSTICS_H
