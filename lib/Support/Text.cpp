//===- Text.cpp - Showing users' text safely ------------------------------===//

#include "unrealc/Support/Text.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/ConvertUTF.h"
#include "llvm/Support/Format.h"

namespace unrealc {

static bool steersTerminal(llvm::UTF32 Code) {
  return Code < 0x20 || (Code >= 0x7F && Code < 0xA0) ||
         (Code >= 0x2028 && Code <= 0x202E) ||
         (Code >= 0x2066 && Code <= 0x2069);
}

static bool isInvisible(llvm::UTF32 Code) {
  return Code == 0xAD || (Code >= 0x200B && Code <= 0x200F) ||
         (Code >= 0x2060 && Code <= 0x2064) || Code == 0xFEFF;
}

std::string printable(StringRef Text) {
  std::string Result;
  llvm::raw_string_ostream OS(Result);
  const llvm::UTF8 *Next = Text.bytes_begin();
  while (Next != Text.bytes_end()) {
    const llvm::UTF8 *Start = Next;
    llvm::UTF32 Code = 0;
    if (llvm::convertUTF8Sequence(&Next, Text.bytes_end(), &Code,
                                  llvm::strictConversion) !=
        llvm::conversionOK) {
      OS << '<' << llvm::format_hex_no_prefix(*Start, 2, true) << '>';
      Next = Start + 1;
    } else if (steersTerminal(Code) || isInvisible(Code)) {
      OS << "<U+" << llvm::format_hex_no_prefix(Code, 4, true) << '>';
    } else {
      OS << Text.substr(Start - Text.bytes_begin(), Next - Start);
    }
  }
  return Result;
}

std::optional<std::string> closestName(StringRef Name,
                                       ArrayRef<std::string> Candidates) {
  // As in Clang, a third of the name may be wrong.
  unsigned Limit = (Name.size() + 2) / 3;
  std::string Lower = Name.lower();
  std::optional<std::string> Best;
  unsigned BestDistance = Limit + 1;
  for (StringRef Candidate : Candidates) {
    unsigned Distance =
        StringRef(Lower).edit_distance(Candidate.lower(), true, Limit + 1);
    // Two swapped letters are one slip of the hand.
    if (Distance == 2 && Name.size() == Candidate.size() &&
        std::is_permutation(Name.begin(), Name.end(), Candidate.begin()))
      Distance = 1;
    if (Distance < BestDistance && Distance < Name.size() &&
        Candidate != Name) {
      BestDistance = Distance;
      Best = Candidate.str();
    }
  }
  return Best;
}

std::string didYouMean(StringRef Name, ArrayRef<std::string> Candidates) {
  if (std::optional<std::string> Best = closestName(Name, Candidates))
    return "; did you mean '" + *Best + "'?";
  return "";
}

std::string counted(uint64_t Count, StringRef Noun) {
  return (Twine(Count) + " " + Noun + (Count == 1 ? "" : "s")).str();
}

std::string listed(ArrayRef<std::string> Items, size_t Most) {
  if (Items.size() <= 1)
    return llvm::join(Items, "");
  if (Items.size() <= Most)
    return llvm::join(Items.drop_back(), ", ") + " and " + Items.back();
  return llvm::join(Items.take_front(Most - 1), ", ") + " and " +
         std::to_string(Items.size() - Most + 1) + " more";
}

} // namespace unrealc
