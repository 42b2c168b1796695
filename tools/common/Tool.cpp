//===- Tool.cpp - What every main() needs ---------------------------------===//

#include "Tool.h"

#include "StackGuard.h"

#include "unrealc/Driver/Table.h"
#include "unrealc/Support/Cleanup.h"
#include "unrealc/Support/OutOfMemory.h"
#include "unrealc/Support/Text.h"

#include "llvm/Support/CommandLine.h"
#include "llvm/Support/WithColor.h"

using namespace unrealc;

static const char *ToolName;

static raw_ostream &error() {
  return llvm::WithColor::error(llvm::errs(), ToolName);
}

ExitCode unrealc::fail(const Twine &Message) {
  error() << Message << '\n';
  return ExitCode::Failure;
}

static void removeLlvmOptions() {
  std::vector<cl::Option *> Foreign;
  for (auto &Entry : cl::getRegisteredOptions())
    if (Entry.getKey() != "help" && Entry.getKey() != "version")
      Foreign.push_back(Entry.getValue());
  for (cl::Option *Option : Foreign)
    Option->removeArgument();
  cl::getRegisteredOptions()["help"]->setDescription("Display the options");
}

static void installHandlers() {
  Cleanup::installSignalHandlers();
  LastWords::installHandlers();
  guardStack(ToolName);
  llvm::install_fatal_error_handler([](void *, const char *Reason, bool) {
    Cleanup::runAll();
    // LLVM itself prints -help and -version, and reports a failure here.
    StringRef Text = Reason;
    bool IsWrite = Text.consume_front("IO failure on output stream: ");
    error() << (IsWrite ? "cannot write standard output: " : "internal error: ")
            << printable(Text) << '\n';
    std::_Exit(static_cast<int>(ExitCode::Failure));
  });
}

static ExitCode report(function_ref<Expected<ExitCode>()> Main) {
  LastWords Starved(
      [] { return fail("out of memory; try smaller parameters or bounds"); });
  Expected<ExitCode> Result = Main();
  if (Result)
    return *Result;
  llvm::handleAllErrors(Result.takeError(), [](llvm::ErrorInfoBase &Failure) {
    error() << printable(Failure.message()) << '\n';
  });
  return ExitCode::Failure;
}

int unrealc::runTool(const char *Name,
                     function_ref<Expected<ExitCode>()> Main) {
  ToolName = Name;
  installHandlers();
  removeLlvmOptions();
  cl::SetVersionPrinter(
      [](raw_ostream &OS) { OS << ToolName << " " UNREALC_VERSION "\n"; });
  ExitCode Code = report(Main);
  // There is nowhere to report that standard error failed.
  llvm::errs().clear_error();
  return static_cast<int>(Code);
}

Error MemoryFlag::apply() const {
  if (Megabytes == 0)
    return makeError("-memory must be from 1 to " + Twine(UINT_MAX));
  limitMemory(Megabytes);
  return Error::success();
}

Error FrontendFlags::read(FrontendOptions &Options) const {
  for (StringRef Define : Defines) {
    auto [Name, Digits] = Define.split('=');
    int64_t Value = 0;
    if (Name.empty() || Digits.getAsInteger(10, Value))
      return makeError(
          "-D takes a name and a 64-bit integer, as in -D n=5, not '" + Define +
          "'");
    Options.Parameters.push_back({Name.str(), Value});
  }
  for (const std::string &Path : With) {
    if (Path.empty())
      return makeError("-with needs a file name");
    if (Error Failure =
            SourceFile::open(Path).moveInto(Options.Behaviours.emplace_back()))
      return Failure;
  }
  if (Format.getNumOccurrences() == 0)
    return Error::success();
  return lookUp(inputFormats(), Format, "input format")
      .moveInto(Options.Format);
}
