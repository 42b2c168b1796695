//===- Isolate.cpp - Work that may run out of memory ----------------------===//

#include "unrealc/Support/Isolate.h"

#include "unrealc/Support/OutOfMemory.h"

#include "llvm/ADT/ScopeExit.h"
#include "llvm/Support/Errno.h"
#include "llvm/Support/ErrorHandling.h"

#include <csignal>
#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

namespace unrealc {

/// Sent in place of the number of texts.
constexpr size_t Starved = SIZE_MAX;

/// Calls \p Move, which is read or write, until all bytes have passed.
template <typename Call>
static bool moveAll(Call Move, int Pipe, void *Bytes, size_t Size) {
  for (size_t Done = 0; Done < Size;) {
    ssize_t Count = Move(Pipe, static_cast<char *>(Bytes) + Done, Size - Done);
    if (Count > 0)
      Done += Count;
    else if (Count == 0 || errno != EINTR)
      return false;
  }
  return true;
}

static void sendSize(int Pipe, size_t Size) {
  moveAll(write, Pipe, &Size, sizeof Size);
}

/// No exception may reach the caller's frames, of which this has a copy.
[[noreturn]] static void
workAndSend(function_ref<std::vector<std::string>()> Work, int Pipe,
            pid_t Parent) noexcept {
  // The caller's handlers are not for this process, which ends with the caller.
  sigset_t All;
  sigfillset(&All);
  sigprocmask(SIG_SETMASK, &All, nullptr);
  std::signal(SIGABRT, SIG_DFL);
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != Parent)
    _exit(EXIT_FAILURE);
  std::set_terminate([] { _exit(EXIT_FAILURE); });
  llvm::remove_bad_alloc_error_handler();
  LastWords::installHandlers();
  LastWords Words([Pipe] {
    sendSize(Pipe, Starved);
    return ExitCode::Failure;
  });
  std::vector<std::string> Texts = Work();
  sendSize(Pipe, Texts.size());
  for (std::string &Text : Texts) {
    sendSize(Pipe, Text.size());
    moveAll(write, Pipe, Text.data(), Text.size());
  }
  _exit(EXIT_SUCCESS);
}

static Expected<std::vector<std::string>> receiveTexts(int Pipe) {
  size_t Size = 0;
  bool IsWhole = moveAll(read, Pipe, &Size, sizeof Size);
  if (Size == Starved)
    throw std::bad_alloc();
  std::vector<std::string> Texts(IsWhole ? Size : 0);
  for (std::string &Text : Texts) {
    IsWhole = IsWhole && moveAll(read, Pipe, &Size, sizeof Size);
    Text.resize(IsWhole ? Size : 0);
    IsWhole = IsWhole && moveAll(read, Pipe, Text.data(), Size);
  }
  if (!IsWhole)
    return makeError("the work ended early; it may be out of memory or stack");
  return Texts;
}

Expected<std::vector<std::string>>
isolate(function_ref<std::vector<std::string>()> Work) {
  int Ends[2];
  if (pipe2(Ends, O_CLOEXEC) != 0)
    return makeError("cannot open a pipe: " + llvm::sys::StrError());
  pid_t Parent = getpid(), Child = fork();
  if (Child == 0) {
    close(Ends[0]);
    workAndSend(Work, Ends[1], Parent);
  }
  int Reason = errno;
  close(Ends[1]);
  // Closing first ends a child that is still writing.
  auto Reap = llvm::make_scope_exit([&] {
    close(Ends[0]);
    if (Child > 0)
      llvm::sys::RetryAfterSignal(-1, waitpid, Child, nullptr, 0);
  });
  if (Child < 0)
    return makeError("cannot start a process: " + llvm::sys::StrError(Reason));
  return receiveTexts(Ends[0]);
}

} // namespace unrealc
