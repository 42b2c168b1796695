//===- OutputFile.cpp - Write a file whole or not at all ------------------===//

#include "unrealc/Support/OutputFile.h"
#include "unrealc/Support/Cleanup.h"

#include "llvm/ADT/ScopeExit.h"

#include <fcntl.h>
#include <filesystem>
#include <sys/stat.h>
#include <unistd.h>

using namespace unrealc;
namespace fs = std::filesystem;

static std::error_code lastError() { return {errno, std::generic_category()}; }

std::error_code unrealc::writeDescriptor(int Descriptor, Writer Write) {
  llvm::raw_fd_ostream OS(Descriptor, /*shouldClose=*/false);
  // A stream that is destroyed with an error ends the program.
  auto Clear = llvm::make_scope_exit([&] {
    OS.flush();
    OS.clear_error();
  });
  Write(OS);
  OS.flush();
  return OS.error();
}

static std::error_code writeAndClose(int Descriptor, Writer Write) {
  if (Descriptor < 0)
    return lastError();
  std::error_code Failure = writeDescriptor(Descriptor, Write);
  if (close(Descriptor) != 0 && !Failure)
    return lastError();
  return Failure;
}

/// Whether \p Path stands for an open descriptor, as /dev/stdout does. Whoever
/// holds that would not see a file put in its place.
static bool namesDescriptor(const fs::path &Path) {
  return Path.parent_path() == "/dev/fd" ||
         StringRef(Path.native()).startswith("/proc/");
}

/// Where the symbolic links from \p Path end, whether or not a file is there.
static fs::path followLinks(fs::path Path) {
  constexpr unsigned MaxLinks = 40;
  for (unsigned I = 0; I < MaxLinks && !namesDescriptor(Path); ++I) {
    std::error_code NoLink;
    fs::path Target = fs::read_symlink(Path, NoLink);
    if (NoLink)
      break;
    Path = Path.parent_path() / Target;
  }
  return Path;
}

static mode_t newFileMode() {
  mode_t Mask = umask(0);
  umask(Mask);
  return 0666 & ~Mask;
}

static std::error_code replaceFile(const fs::path &Path, mode_t Mode,
                                   Writer Write) {
  std::string Draft = Path.parent_path() / ".unrealc-XXXXXX";
  int Descriptor = mkostemp(Draft.data(), O_CLOEXEC);
  if (Descriptor < 0)
    return lastError();
  Cleanup RemoveDraft(Draft);
  // Some file systems have no permissions; the contents matter more.
  fchmod(Descriptor, Mode);
  if (std::error_code Failure = writeAndClose(Descriptor, Write))
    return Failure;
  if (rename(Draft.c_str(), Path.c_str()) != 0)
    return lastError();
  RemoveDraft.dismiss();
  return {};
}

static std::error_code writePath(const fs::path &Path, Writer Write) {
  struct stat Status;
  if (stat(Path.c_str(), &Status) != 0)
    return errno == ENOENT ? replaceFile(Path, newFileMode(), Write)
                           : lastError();
  if (!S_ISREG(Status.st_mode) || namesDescriptor(Path))
    return writeAndClose(open(Path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC),
                         Write);
  if (access(Path.c_str(), W_OK) != 0)
    return lastError();
  return replaceFile(Path, Status.st_mode & 0777, Write);
}

bool unrealc::nameOneFile(StringRef First, StringRef Second) {
  fs::path A = followLinks(First.str()), B = followLinks(Second.str());
  if (First == "-" || Second == "-" ||
      (namesDescriptor(A) && namesDescriptor(B)))
    return false;
  std::error_code Ignored;
  if (fs::exists(A, Ignored))
    return fs::is_regular_file(A, Ignored) && fs::equivalent(A, B, Ignored);
  return A.filename() == B.filename() &&
         fs::equivalent(A.replace_filename("."), B.replace_filename("."),
                        Ignored);
}

static Error writeError(StringRef Path, std::error_code Failure) {
  if (!Failure)
    return Error::success();
  std::string Name = Path == "-" ? "standard output" : "'" + Path.str() + "'";
  return makeError("cannot write " + Name + ": " + Failure.message());
}

Error unrealc::checkWritable(StringRef Path) {
  if (Path == "-")
    return Error::success();
  fs::path Target = followLinks(Path.str());
  std::error_code Ignored;
  if (fs::is_directory(Target, Ignored))
    return writeError(Path, std::make_error_code(std::errc::is_a_directory));
  if (!fs::exists(Target, Ignored))
    Target.replace_filename(".");
  bool Allowed = access(Target.c_str(), W_OK) == 0 || namesDescriptor(Target);
  return writeError(Path, Allowed ? std::error_code() : lastError());
}

Error unrealc::writeOutput(StringRef Path, Writer Write) {
  return writeError(Path, Path == "-"
                              ? writeDescriptor(STDOUT_FILENO, Write)
                              : writePath(followLinks(Path.str()), Write));
}
