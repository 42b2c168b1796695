//===- SourceFile.cpp - An input file, decoded ----------------------------===//

#include "unrealc/Support/SourceFile.h"

#include "Encoding.h"
#include "unrealc/Support/Limits.h"
#include "unrealc/Support/Text.h"

#include "llvm/ADT/ScopeExit.h"
#include "llvm/Support/FileSystem.h"

namespace unrealc {
static Error fileError(StringRef Name, const Twine &Message) {
  return makeError("cannot read '" + printable(Name) + "': " + Message);
}

Expected<std::shared_ptr<const SourceFile>> SourceFile::open(StringRef Path) {
  namespace fs = llvm::sys::fs;
  bool IsStdin = Path == "-";
  StringRef Name = IsStdin ? "<stdin>" : Path;
  Expected<fs::file_t> Handle =
      IsStdin ? fs::getStdinHandle() : fs::openNativeFileForRead(Path);
  if (!Handle)
    return fileError(Name, toString(Handle.takeError()));
  auto Close = llvm::make_scope_exit([&] {
    if (!IsStdin)
      fs::closeFile(*Handle);
  });

  // Read in pieces, so that an endless stream meets the limit too.
  std::string Bytes;
  std::vector<char> Piece(1 << 16);
  while (Bytes.size() <= limits::FileBytes) {
    Expected<size_t> Count = fs::readNativeFile(*Handle, Piece);
    if (!Count)
      return fileError(Name, toString(Count.takeError()));
    if (*Count == 0)
      return decode(Name, Bytes);
    Bytes.append(Piece.data(), *Count);
  }
  return fileError(Name, "it is larger than the limit of " +
                             Twine(limits::FileBytes >> 20) + " MiB");
}

Expected<std::shared_ptr<const SourceFile>>
SourceFile::decode(StringRef Name, StringRef Bytes) {
  Expected<std::string> Plain = toPlainText(Bytes);
  if (!Plain)
    return fileError(Name, toString(Plain.takeError()));
  auto File = std::make_shared<SourceFile>();
  File->Name = Name.str();
  File->Text = std::move(*Plain);
  File->LineStarts.push_back(0);
  for (size_t I = 0; I < File->Text.size(); ++I)
    if (File->Text[I] == '\n')
      File->LineStarts.push_back(I + 1);
  return File;
}

unsigned SourceFile::line(uint32_t Offset) const {
  return llvm::upper_bound(LineStarts, Offset) - LineStarts.begin();
}

unsigned SourceFile::column(uint32_t Offset) const {
  StringRef Before = text().slice(LineStarts[line(Offset) - 1], Offset);
  return 1 + llvm::count_if(Before, [](char C) { return (C & 0xC0) != 0x80; });
}

SourceRange SourceFile::lineRange(uint32_t Offset) const {
  unsigned Line = line(Offset);
  uint32_t End = Line < LineStarts.size() ? LineStarts[Line] - 1 : Text.size();
  return {LineStarts[Line - 1], End};
}

} // namespace unrealc
