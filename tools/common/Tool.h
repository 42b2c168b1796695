//===- Tool.h - What every main() needs -------------------------*- C++ -*-===//

#ifndef UNREALC_TOOLS_COMMON_TOOL_H
#define UNREALC_TOOLS_COMMON_TOOL_H

#include "unrealc/Frontend/Frontend.h"
#include "unrealc/Support/ExitCode.h"

#include "llvm/Support/CommandLine.h"

namespace unrealc {

namespace cl = llvm::cl;

/// LLVM's own parser takes 010, as `seq -w` writes it, for octal.
template <typename T> struct DecimalParser : cl::parser<T> {
  using cl::parser<T>::parser;
  bool parse(cl::Option &Flag, StringRef Name, StringRef Text, T &Value) {
    return Text.getAsInteger(10, Value) &&
           cl::parser<T>::parse(Flag, Name, Text, Value);
  }
};
template <typename T> using NumberFlag = cl::opt<T, false, DecimalParser<T>>;

/// Runs \p Main, and turns each way in which it can fail into a message from
/// \p Name and an exit code. Main declares its options itself, so that they may
/// reuse the names of LLVM's own, which are removed.
int runTool(const char *Name, function_ref<Expected<ExitCode>()> Main);

/// Prints an error of this program, and gives its exit code.
ExitCode fail(const Twine &Message);

class MemoryFlag {
public:
  /// Limits this program's memory from now on.
  Error apply() const;

private:
  NumberFlag<unsigned> Megabytes{
      "memory", cl::desc("This program's memory (default 4096)"),
      cl::value_desc("MB"), cl::init(4096)};
};

/// The options that say how a specification is read.
class FrontendFlags {
public:
  Error read(FrontendOptions &Options) const;
  std::vector<std::string> behaviourFiles() const {
    return {With.begin(), With.end()};
  }

private:
  llvm::cl::list<std::string> Defines{"D", llvm::cl::desc("Set a parameter"),
                                      llvm::cl::value_desc("name=integer"),
                                      llvm::cl::Prefix};
  llvm::cl::opt<std::string> Format{
      "x",
      llvm::cl::desc("The format of FILE, where its extension does not tell"),
      llvm::cl::value_desc("cle|tlsf|bosy")};
  llvm::cl::list<std::string> With{
      "with", llvm::cl::desc("Add the 'implement' statements of this file"),
      llvm::cl::value_desc("file")};
};

} // namespace unrealc

#endif // UNREALC_TOOLS_COMMON_TOOL_H
