//===- Progress.cpp - News on a terminal ----------------------------------===//

#include "Progress.h"
#include "unrealc/Support/Text.h"
#include "llvm/Support/Format.h"

namespace unrealc {

bool ProgressLines::isDue() {
  if (Running.seconds() < NextAt)
    return false;
  NextAt = Running.seconds() + 0.2;
  return true;
}

void ProgressLines::replace(std::string Text) {
  if (Text.empty() && Shown.empty())
    return;
  // In one write, or the echo of a key could land inside a line.
  llvm::buffer_ostream Lines(OS);
  Lines << "\r\x1b[K";
  for (size_t Above = StringRef(Shown).count('\n'); Above > 0; --Above)
    Lines << "\x1b[A\x1b[K";
  Lines << (Shown = std::move(Text));
}

void ProgressLines::show(const SearchProgress &Progress) {
  if (!isDue())
    return;
  std::string Text;
  llvm::raw_string_ostream(Text)
      << llvm::format("searching for %.1f s: none up to depth ",
                      Running.seconds())
      << Progress.ClearDepth << ", trying up to " << Progress.TriedDepth;
  replace(std::move(Text));
}

void ProgressLines::show(const Architecture &Arch,
                         ArrayRef<GuaranteeResult> Results, bool IsUrgent) {
  // A line that wraps or scrolls away cannot be erased.
  constexpr size_t MostLines = 16, LongestName = 20;
  if (!isDue() && !(IsUrgent && Results.size() <= MostLines))
    return;
  std::string Text;
  llvm::raw_string_ostream Lines(Text);
  for (const GuaranteeResult &Each : Results.take_front(MostLines)) {
    SourceRange Range = Each.first(Arch).Range;
    Lines << llvm::left_justify(Each.statusWord(), 8);
    if (Arch.Source && Range.isValid())
      Lines << "line " << Arch.Source->line(Range.Begin) << ' ';
    Lines << "in "
          << printable(
                 Arch.Scenarios[Each.Of.Scenario].Name.substr(0, LongestName));
    if (Each.Status == GuaranteeResult::Unknown && Each.Depth > 0)
      Lines << ", holds for " << counted(Each.Depth, "step");
    Lines << '\n';
  }
  auto IsDecided = [](const GuaranteeResult &Each) {
    return Each.Status != GuaranteeResult::Unknown;
  };
  Lines << llvm::format("checking for %.1f s: ", Running.seconds())
        << llvm::count_if(Results, IsDecided) << " of " << Results.size()
        << " decided";
  replace(std::move(Text));
}

} // namespace unrealc
