//===- SourceFile.h - An input file, decoded --------------------*- C++ -*-===//

#ifndef UNREALC_SUPPORT_SOURCEFILE_H
#define UNREALC_SUPPORT_SOURCEFILE_H

#include "unrealc/Support/LLVM.h"

#include <memory>

namespace unrealc {

/// Byte offsets into SourceFile::text(); End is past the last byte.
struct SourceRange {
  uint32_t Begin = UINT32_MAX;
  uint32_t End = UINT32_MAX;

  bool isValid() const { return Begin != UINT32_MAX; }
};

/// The one place where input is read. Whatever an editor saved, text() is valid
/// UTF-8 with no byte-order mark, LF line ends and plain spaces.
class SourceFile {
public:
  /// Reads \p Path, or standard input for "-".
  static Expected<std::shared_ptr<const SourceFile>> open(StringRef Path);
  static Expected<std::shared_ptr<const SourceFile>> decode(StringRef Name,
                                                            StringRef Bytes);

  StringRef name() const { return Name; }
  StringRef text() const { return Text; }
  StringRef text(SourceRange Range) const {
    return text().slice(Range.Begin, Range.End);
  }

  /// Lines and columns start at 1, and a column is a character.
  unsigned line(uint32_t Offset) const;
  unsigned column(uint32_t Offset) const;
  /// The line that holds \p Offset, without its line end.
  SourceRange lineRange(uint32_t Offset) const;

private:
  std::string Name;
  std::string Text;
  std::vector<uint32_t> LineStarts;
};

} // namespace unrealc

#endif // UNREALC_SUPPORT_SOURCEFILE_H
