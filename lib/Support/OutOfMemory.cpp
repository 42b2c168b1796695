//===- OutOfMemory.cpp - Ending when memory runs out ----------------------===//

#include "unrealc/Support/OutOfMemory.h"

#include "unrealc/Support/Cleanup.h"

#include "llvm/Support/ErrorHandling.h"

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <new>
#include <optional>
#include <sys/resource.h>
#include <unistd.h>
#include <utility>

namespace unrealc {

static std::atomic<LastWords *> NewestWords;
static void *SpareMemory;
static std::optional<rlimit> InheritedLimit;

LastWords::LastWords(std::function<ExitCode()> Say)
    : Say(std::move(Say)), Older(NewestWords.exchange(this)) {}

LastWords::~LastWords() { NewestWords = Older; }

void LastWords::installHandlers() {
  SpareMemory = std::malloc(1 << 20);
  std::set_new_handler(end);
  llvm::install_bad_alloc_error_handler(
      [](void *, const char *, bool) { end(); });
}

/// Returns in one thread only: the others wait for it to end the program.
static void claimTheEnd() {
  static std::atomic<bool> Ending;
  static thread_local bool Speaking;
  while (!Speaking && Ending.exchange(true))
    pause();
  Speaking = true;
}

void LastWords::endWith(const std::function<ExitCode()> &Say) {
  claimTheEnd();
  ExitCode Code = Say();
  Cleanup::runAll();
  std::_Exit(static_cast<int>(Code));
}

void LastWords::end() {
  endWith([] {
    // Lets the other threads run out too, before they could take the spare
    // memory.
    usleep(100'000);
    std::free(std::exchange(SpareMemory, nullptr));

    // If saying it runs out of memory too, the older words are said instead.
    LastWords *Words = NewestWords;
    if (!Words)
      return ExitCode::Failure;
    NewestWords = Words->Older;
    return Words->Say();
  });
}

void limitMemory(unsigned Megabytes) {
  // Unlike the address space, this leaves out what threads merely reserve.
  rlimit Limit;
  if (LLVM_ADDRESS_SANITIZER_BUILD || getrlimit(RLIMIT_DATA, &Limit) != 0)
    return;
  InheritedLimit = Limit;
  Limit.rlim_cur = std::min(Limit.rlim_cur, rlim_t{Megabytes} << 20);
  setrlimit(RLIMIT_DATA, &Limit);
}

void restoreMemoryLimit() {
  if (InheritedLimit)
    setrlimit(RLIMIT_DATA, &*InheritedLimit);
}

bool isMemoryLimited() {
  rlimit Space, Data;
  return getrlimit(RLIMIT_AS, &Space) == 0 &&
         getrlimit(RLIMIT_DATA, &Data) == 0 &&
         std::min(Space.rlim_cur, Data.rlim_cur) != RLIM_INFINITY;
}

} // namespace unrealc
