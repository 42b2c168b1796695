//===- SourceFile.cpp - An input file, decoded ----------------------------===//

#include "unrealc/Support/SourceFile.h"

#include "unrealc/Support/Limits.h"
#include "unrealc/Support/Text.h"

#include "llvm/ADT/ScopeExit.h"
#include "llvm/Support/ConvertUTF.h"
#include "llvm/Support/FileSystem.h"

namespace unrealc {
namespace {

Error fileError(StringRef Name, const Twine &Message) {
  return makeError("cannot read '" + printable(Name) + "': " + Message);
}

/// The byte-order mark that \p Bytes lacks, if it starts like UTF-16 ASCII.
StringRef missingUtf16Mark(StringRef Bytes) {
  if (Bytes.size() < 4 || Bytes.size() % 2 != 0)
    return "";
  if (Bytes[0] && !Bytes[1] && Bytes[2] && !Bytes[3])
    return "\xFF\xFE";
  if (!Bytes[0] && Bytes[1] && !Bytes[2] && Bytes[3])
    return "\xFE\xFF";
  return "";
}

/// Bytes that are not UTF-8 are taken for Latin-1. No name can hold one, so a
/// wrong guess changes only comments.
std::string normalize(StringRef Bytes) {
  std::string Text;
  Text.reserve(Bytes.size());
  Bytes.consume_front("\xEF\xBB\xBF");
  while (!Bytes.empty()) {
    if (Bytes.consume_front("\r\n") || Bytes.consume_front("\r")) {
      Text += '\n';
    } else if (Bytes.consume_front("\xC2\xA0") || Bytes.consume_front("\xA0") ||
               Bytes.consume_front("\xE2\x80\xAF")) {
      Text += ' ';
    } else if (llvm::isLegalUTF8Sequence(Bytes.bytes_begin(),
                                         Bytes.bytes_end())) {
      unsigned Length = llvm::getNumBytesForUTF8(Bytes.front());
      Text += Bytes.take_front(Length);
      Bytes = Bytes.drop_front(Length);
    } else {
      unsigned char Byte = Bytes.front();
      Text += static_cast<char>(0xC0 | (Byte >> 6));
      Text += static_cast<char>(0x80 | (Byte & 0x3F));
      Bytes = Bytes.drop_front();
    }
  }
  return Text;
}

} // namespace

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
  std::string Marked = (missingUtf16Mark(Bytes) + Bytes).str();
  ArrayRef<char> Wide(Marked.data(), Marked.size());
  std::string Narrow;
  if (llvm::hasUTF16ByteOrderMark(Wide)) {
    if (!llvm::convertUTF16ToUTF8String(Wide, Narrow))
      return fileError(Name, "it starts as UTF-16 but is not valid UTF-16; "
                             "save it as UTF-8");
    Bytes = Narrow;
  }

  auto File = std::make_shared<SourceFile>();
  File->Name = Name.str();
  File->Text = normalize(Bytes);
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
