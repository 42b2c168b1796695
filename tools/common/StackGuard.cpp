//===- StackGuard.cpp - A message for a stack overflow --------------------===//

#include "StackGuard.h"

#include "unrealc/Support/Cleanup.h"
#include "unrealc/Support/ExitCode.h"

#include <csignal>
#include <cstdint>
#include <sys/resource.h>
#include <unistd.h>

namespace unrealc {

static std::string OverflowMessage, StarvedMessage;
/// About where the stack can grow no further.
static uintptr_t StackEnd;
static uintptr_t StackStart;
static struct sigaction EarlierAction;

static void onSegmentationFault(int Signal, siginfo_t *Info, void *) {
  // Covers the arguments and the environment, which lie above main's frame.
  constexpr uintptr_t Margin = 256 << 10;
  Cleanup::runAll();
  auto Address = reinterpret_cast<uintptr_t>(Info->si_addr);
  if (Address > StackEnd - Margin && Address < StackStart) {
    // Short of its own limit, the stack has met that of the address space.
    const std::string &Message =
        Address < StackEnd + Margin ? OverflowMessage : StarvedMessage;
    [[maybe_unused]] ssize_t Written =
        write(STDERR_FILENO, Message.data(), Message.size());
    _exit(static_cast<int>(ExitCode::Failure));
  }
  // A fault comes again by itself, but a signal that was sent does not.
  sigaction(Signal, &EarlierAction, nullptr);
  if (Info->si_code <= 0)
    raise(Signal);
}

void guardStack(const std::string &Program) {
  rlimit Limit;
  if (getrlimit(RLIMIT_STACK, &Limit) != 0 || Limit.rlim_cur == RLIM_INFINITY)
    return;
  OverflowMessage =
      Program +
      ": error: out of stack; deeply nested input needs 'ulimit -s 8192'\n";
  StarvedMessage = Program + ": error: out of memory\n";
  StackStart = reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
  StackEnd = StackStart - Limit.rlim_cur;

  // A sanitizer has its own spare stack already.
  static char Room[64 << 10];
  stack_t Spare{Room, 0, sizeof Room}, Current;
  if (sigaltstack(nullptr, &Current) == 0 && (Current.ss_flags & SS_DISABLE))
    sigaltstack(&Spare, nullptr);
  struct sigaction Action = {};
  Action.sa_sigaction = onSegmentationFault;
  Action.sa_flags = SA_SIGINFO | SA_ONSTACK;
  sigaction(SIGSEGV, &Action, &EarlierAction);
}

} // namespace unrealc
