//===- Fuzz.cpp - What the fuzz targets share -----------------------------===//

#include "Fuzz.h"
#include "unrealc/Frontend/Frontend.h"

namespace unrealc::fuzz {

std::shared_ptr<const SourceFile> fileOf(StringRef Name, StringRef Text) {
  // The mark keeps text with null characters from being taken for UTF-16.
  return llvm::cantFail(SourceFile::decode(Name, "\xEF\xBB\xBF" + Text.str()));
}

static std::string printed(const Module &M) {
  std::string Text;
  llvm::raw_string_ostream OS(Text);
  printModule(M, OS);
  return Text;
}

const std::optional<Architecture> &readCached(StringRef Text) {
  static std::string LastText;
  static std::optional<Architecture> Last;
  if (Text != LastText) {
    LastText = Text.str();
    Diagnostics Diags(fileOf("input.cle", Text), llvm::nulls());
    Last = readSpecification(Diags, {});
  }
  return Last;
}

void requireRoundTrip(const Module &M) {
  std::string Text = printed(M);
  Diagnostics Diags(fileOf("printed", Text), llvm::errs());
  std::optional<Module> Again = parseModule(Diags);
  if (!Again)
    llvm::report_fatal_error("printed IR does not parse");
  if (printed(*Again) != Text)
    llvm::report_fatal_error("printed IR changes when it is parsed");
}

} // namespace unrealc::fuzz

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const uint8_t *Data, size_t Size) {
  auto File =
      unrealc::SourceFile::decode("input." UNREALC_FUZZ_TARGET,
                                  {reinterpret_cast<const char *>(Data), Size});
  if (File)
    unrealc::fuzz::tryInput(*File);
  else
    llvm::consumeError(File.takeError());
  return 0;
}
