//===- Subprocess.cpp - Run a program under limits ------------------------===//

#include "unrealc/Support/Subprocess.h"
#include "unrealc/Support/Cleanup.h"
#include "unrealc/Support/OutOfMemory.h"
#include "unrealc/Support/Stopwatch.h"

#include "llvm/ADT/StringSet.h"

#include <csignal>
#include <cstring>
#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

using namespace unrealc;
using Ending = ProcessResult::Ending;

constexpr size_t MaxOutputBytes = 16 << 20;

namespace {
struct Descriptor {
  explicit Descriptor(int Number = -1) : Number(Number) {}
  Descriptor(const Descriptor &) = delete;
  Descriptor &operator=(const Descriptor &) = delete;
  ~Descriptor() { reset(); }

  void reset() {
    if (Number >= 0)
      close(Number);
    Number = -1;
  }

  int Number;
};

struct Pipe {
  bool open() {
    int Ends[2];
    if (pipe2(Ends, O_CLOEXEC) != 0)
      return false;
    In.Number = Ends[1];
    Out.Number = Ends[0];
    return true;
  }

  /// Appends what is ready to \p Text, and closes the pipe at its end.
  void readInto(std::string &Text) {
    char Buffer[1 << 16];
    ssize_t Count = read(Out.Number, Buffer, sizeof Buffer);
    if (Count > 0)
      Text.append(Buffer, Count);
    else if (Count == 0 || errno != EINTR)
      Out.reset();
  }

  Descriptor In, Out;
};

struct Channels {
  Descriptor Input{memfd_create("input", MFD_CLOEXEC)};
  Pipe Output, Errors;
  /// Carries errno if the program cannot be executed.
  Pipe Failure;
};
} // namespace

static void lowerLimit(int Resource, rlim_t Value) {
  rlimit Limit;
  getrlimit(Resource, &Limit);
  Limit.rlim_cur = std::min(Limit.rlim_cur, Value);
  setrlimit(Resource, &Limit);
}

/// Runs between fork and exec, where nothing may allocate.
[[noreturn]] static void
becomeProgram(char *const *Arguments, char *const *Environment,
              const Channels &Ends, const ProcessLimits &Limits, pid_t Parent) {
  setpgid(0, 0);
  // No handler of ours runs on SIGKILL, so the kernel has to pass it on.
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != Parent)
    _exit(EXIT_FAILURE);
  std::signal(SIGPIPE, SIG_DFL);
  std::signal(SIGXFSZ, SIG_DFL);
  restoreMemoryLimit();
  lowerLimit(RLIMIT_AS, rlim_t(Limits.Megabytes) << 20);
  lowerLimit(RLIMIT_CORE, 0);
  dup2(Ends.Input.Number, STDIN_FILENO);
  dup2(Ends.Output.In.Number, STDOUT_FILENO);
  dup2(Ends.Errors.In.Number, STDERR_FILENO);
  // dup2 leaves the flag set if the input had that number already.
  fcntl(STDIN_FILENO, F_SETFD, 0);
  execve(Arguments[0], Arguments, Environment);
  int Reason = errno;
  [[maybe_unused]] ssize_t Sent =
      write(Ends.Failure.In.Number, &Reason, sizeof Reason);
  _exit(EXIT_FAILURE);
}

/// Leaves the child a zombie, so that its group's number cannot be reused.
static bool hasEnded(pid_t Child) {
  siginfo_t Info = {};
  return waitid(P_PID, Child, &Info, WEXITED | WNOHANG | WNOWAIT) != 0 ||
         Info.si_pid != 0;
}

/// Gathers output until the child ends or passes a limit.
static ProcessResult watch(pid_t Child, Channels &Ends, double Seconds) {
  ProcessResult Result;
  for (Stopwatch Clock; Clock.seconds() < Seconds;) {
    // The end of the pipes does not tell: a grandchild may hold them open.
    bool Ended = hasEnded(Child);
    pollfd Ready[] = {{Ends.Output.Out.Number, POLLIN, 0},
                      {Ends.Errors.Out.Number, POLLIN, 0}};
    int Milliseconds = Ready[0].fd < 0 && Ready[1].fd < 0 ? 1 : 20;
    if (poll(Ready, 2, Ended ? 0 : Milliseconds) == 0 && Ended)
      return Result;
    if (Ready[0].revents)
      Ends.Output.readInto(Result.Output);
    if (Ready[1].revents)
      Ends.Errors.readInto(Result.Errors);
    if (Result.Output.size() + Result.Errors.size() > MaxOutputBytes) {
      Result.How = Ending::TooMuchOutput;
      return Result;
    }
  }
  Result.How = Ending::OutOfTime;
  return Result;
}

static void reap(pid_t Child, ProcessResult &Result) {
  int Status = 0;
  while (waitpid(Child, &Status, 0) < 0 && errno == EINTR)
    continue;
  if (Result.How != Ending::Exited)
    return;
  Result.How = WIFSIGNALED(Status) ? Ending::Signalled : Ending::Exited;
  Result.Code = WIFSIGNALED(Status) ? WTERMSIG(Status) : WEXITSTATUS(Status);
}

/// Adds those of our own settings that \p Settings does not override.
static void inheritEnvironment(std::vector<std::string> &Settings) {
  llvm::StringSet<> Overridden;
  for (StringRef Setting : Settings)
    Overridden.insert(Setting.split('=').first);
  for (char **Ours = environ; *Ours; ++Ours)
    if (!Overridden.contains(StringRef(*Ours).split('=').first))
      Settings.emplace_back(*Ours);
}

static std::vector<char *> pointersTo(std::vector<std::string> &Strings) {
  std::vector<char *> Pointers;
  for (std::string &String : Strings)
    Pointers.push_back(String.data());
  Pointers.push_back(nullptr);
  return Pointers;
}

Expected<ProcessResult> unrealc::runProcess(std::vector<std::string> Command,
                                            Writer Input,
                                            const ProcessLimits &Limits,
                                            std::vector<std::string> Settings) {
  auto Fail = [&](int Reason) {
    return makeError("cannot run '" + Command[0] +
                     "': " + std::strerror(Reason));
  };
  Channels Ends;
  if (Ends.Input.Number < 0 || !Ends.Output.open() || !Ends.Errors.open() ||
      !Ends.Failure.open())
    return Fail(errno);
  if (std::error_code Failure = writeDescriptor(Ends.Input.Number, Input))
    return Fail(Failure.value());
  lseek(Ends.Input.Number, 0, SEEK_SET);

  inheritEnvironment(Settings);
  std::vector<char *> Arguments = pointersTo(Command);
  std::vector<char *> Environment = pointersTo(Settings);

  pid_t Parent = getpid();
  // A signal must wait until its handler knows of the child's group.
  sigset_t All, Before;
  sigfillset(&All);
  pthread_sigmask(SIG_BLOCK, &All, &Before);
  pid_t Child = fork();
  int ForkFailure = errno;
  std::optional<Cleanup> KillGroup;
  if (Child > 0) {
    setpgid(Child, Child);
    KillGroup.emplace(Child);
  }
  pthread_sigmask(SIG_SETMASK, &Before, nullptr);
  if (Child < 0)
    return Fail(ForkFailure);
  if (Child == 0)
    becomeProgram(Arguments.data(), Environment.data(), Ends, Limits, Parent);

  ProcessResult Result;
  int Reason = 0;

  for (Pipe *P : {&Ends.Output, &Ends.Errors, &Ends.Failure})
    P->In.reset();
  if (read(Ends.Failure.Out.Number, &Reason, sizeof Reason) <= 0)
    Result = watch(Child, Ends, Limits.Seconds);
  // The child itself, in case it has left its group.
  kill(Child, SIGKILL);
  KillGroup.reset();
  reap(Child, Result);
  if (Reason != 0)
    return Fail(Reason);
  return Result;
}
