//===- Encoding.cpp - Text as editors save it -----------------------------===//

#include "Encoding.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/ConvertUTF.h"

namespace unrealc {

static bool isUtf32(StringRef Bytes) {
  auto FitsIn16Bits = [](StringRef Unit, bool IsLittle) {
    StringRef Zeros("\0\0", 2);
    return Unit.size() == 4 && Unit.substr(IsLittle ? 2 : 0, 2) == Zeros &&
           Unit.substr(IsLittle ? 0 : 2, 2) != Zeros;
  };
  return llvm::any_of(ArrayRef<bool>{false, true}, [&](bool IsLittle) {
    return FitsIn16Bits(Bytes.substr(0, 4), IsLittle) &&
           FitsIn16Bits(Bytes.substr(4, 4), IsLittle);
  });
}

/// The byte-order mark that \p Bytes lacks, if it is UTF-16: ASCII then has a
/// zero in every other byte.
static StringRef missingUtf16Mark(StringRef Bytes) {
  if (Bytes.size() < 4 || Bytes.size() % 2 != 0 ||
      Bytes.startswith("\xEF\xBB\xBF") || !Bytes.take_front(4).contains('\0') ||
      llvm::hasUTF16ByteOrderMark({Bytes.data(), Bytes.size()}))
    return "";
  size_t Zeros[2] = {};
  for (size_t I = 0; I < Bytes.size(); ++I)
    Zeros[I % 2] += Bytes[I] == 0;
  for (size_t Upper : {0, 1}) {
    size_t Lower = 1 - Upper;
    bool StartsSo =
        !Bytes[Upper] && !Bytes[Upper + 2] && Bytes[Lower] && Bytes[Lower + 2];
    if (StartsSo || Zeros[Upper] > Bytes.size() / 8 + 8 * Zeros[Lower])
      return Upper == 1 ? "\xFF\xFE" : "\xFE\xFF";
  }
  return "";
}

/// Windows-1252 is Latin-1 with printable characters for most of its controls.
static llvm::UTF32 fromWindows1252(unsigned char Byte) {
  constexpr char16_t Replaced[] =
      u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  static_assert(std::size(Replaced) == 33);
  return Byte < 0xA0 ? Replaced[Byte - 0x80] : Byte;
}

/// Bytes that are not UTF-8 are taken for Windows-1252. No name can hold one,
/// so a wrong guess changes only comments.
static llvm::UTF32 takeCharacter(StringRef &Bytes) {
  const llvm::UTF8 *Next = Bytes.bytes_begin();
  llvm::UTF32 Code = *Next;
  if (Code < 0x80) {
    ++Next;
  } else if (llvm::convertUTF8Sequence(&Next, Bytes.bytes_end(), &Code,
                                       llvm::strictConversion) !=
             llvm::conversionOK) {
    Code = fromWindows1252(Bytes.front());
    Next = Bytes.bytes_begin() + 1;
  }
  Bytes = Bytes.drop_front(Next - Bytes.bytes_begin());
  return Code;
}

static bool isWideSpace(llvm::UTF32 Code) {
  return Code == 0xA0 || (Code >= 0x2000 && Code <= 0x200A) || Code == 0x202F ||
         Code == 0x3000;
}

static std::string normalize(StringRef Bytes) {
  std::string Text;
  Text.reserve(Bytes.size());
  Bytes.consume_front("\xEF\xBB\xBF");
  // DOS ends a file with Ctrl-Z.
  Bytes.consume_back("\x1A");
  while (!Bytes.empty()) {
    llvm::UTF32 Code = takeCharacter(Bytes);
    if (Code == '\r') {
      Bytes.consume_front("\n");
      Text += '\n';
    } else if (Code < 0x80 || isWideSpace(Code)) {
      Text += Code < 0x80 ? static_cast<char>(Code) : ' ';
    } else {
      char Encoded[UNI_MAX_UTF8_BYTES_PER_CODE_POINT], *End = Encoded;
      llvm::ConvertCodePointToUTF8(Code, End);
      Text.append(Encoded, End);
    }
  }
  return Text;
}

static bool isAsciiText(StringRef Bytes) {
  return llvm::all_of(Bytes, [](char C) {
    return llvm::isPrint(C) || StringRef("\t\n\r").contains(C);
  });
}

/// Whether \p Units, of UTF-16 but with ASCII in each byte, are rather text of
/// one byte a character. Chinese may have only such bytes too, but seldom with
/// a blank or the end of a statement in these places.
static bool isNarrowText(StringRef Units, bool IsLittle) {
  bool HasWord = false, HasBreak = Units.endswith(";") || Units.endswith("\n");
  for (size_t I = 0; I < Units.size(); ++I) {
    HasWord |= I >= 2 && llvm::all_of(Units.substr(I - 2, 3), llvm::isAlpha);
    HasBreak |= I % 2 == IsLittle && StringRef(" ;\n").contains(Units[I]);
  }
  return Units.size() >= 6 && HasWord && HasBreak;
}

/// A shell's `>>` adds UTF-8 to any file. Read as UTF-16, that has no line end,
/// so a comment would swallow it.
static bool hasAppendedText(StringRef Marked) {
  for (size_t Start = 2, End = 2; End <= Marked.size(); End += 2) {
    if (End + 2 <= Marked.size() && isAsciiText(Marked.substr(End, 2)))
      continue;
    if (isNarrowText(End + 2 <= Marked.size() ? Marked.slice(Start, End)
                                              : Marked.substr(Start),
                     Marked[0] == '\xFF'))
      return true;
    Start = End + 2;
  }
  return false;
}

Expected<std::string> toPlainText(StringRef Bytes) {
  if (isUtf32(Bytes))
    return makeError("it looks like UTF-32; save it as UTF-8");
  std::string Marked = (missingUtf16Mark(Bytes) + Bytes).str();
  ArrayRef<char> Wide(Marked.data(), Marked.size());
  if (!llvm::hasUTF16ByteOrderMark(Wide))
    return normalize(Bytes);
  if (hasAppendedText(Marked))
    return makeError(
        "it starts as UTF-16 but has UTF-8 text added to it; save it as UTF-8");
  std::string Narrow;
  if (!llvm::convertUTF16ToUTF8String(Wide, Narrow))
    return makeError(
        "it starts as UTF-16 but is not valid UTF-16; save it as UTF-8");
  return normalize(Narrow);
}

} // namespace unrealc
