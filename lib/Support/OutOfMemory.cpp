//===- OutOfMemory.cpp - Ending when memory runs out ----------------------===//

#include "unrealc/Support/OutOfMemory.h"

#include "unrealc/Support/Cleanup.h"

#include "llvm/Support/ErrorHandling.h"

#include <atomic>
#include <cstdlib>
#include <new>
#include <unistd.h>
#include <utility>

namespace unrealc {

static std::atomic<LastWords *> NewestWords;
static void *SpareMemory;

LastWords::LastWords(std::function<ExitCode()> Say)
    : Say(std::move(Say)), Older(NewestWords.exchange(this)) {}

LastWords::~LastWords() { NewestWords = Older; }

void LastWords::installHandlers() {
  SpareMemory = std::malloc(1 << 20);
  std::set_new_handler(end);
  llvm::install_bad_alloc_error_handler(
      [](void *, const char *, bool) { end(); });
}

void LastWords::end() {
  static std::atomic<bool> Ending;
  static thread_local bool Speaking;
  // Another thread that runs out waits for the first to end the program.
  while (!Speaking && Ending.exchange(true))
    pause();
  Speaking = true;
  // Lets the other threads run out too, before they could take the spare
  // memory.
  usleep(100'000);
  std::free(std::exchange(SpareMemory, nullptr));

  // If saying it runs out of memory too, the older words are said instead.
  ExitCode Code = ExitCode::Failure;
  if (LastWords *Words = NewestWords) {
    NewestWords = Words->Older;
    Code = Words->Say();
  }
  Cleanup::runAll();
  std::_Exit(static_cast<int>(Code));
}

} // namespace unrealc
