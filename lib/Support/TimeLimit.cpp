//===- TimeLimit.cpp - Ending when time runs out --------------------------===//

#include "unrealc/Support/TimeLimit.h"

#include "unrealc/Support/OutOfMemory.h"

#include <utility>

namespace unrealc {

TimeLimit::TimeLimit(double Seconds, Words Say)
    : Time(Seconds), Say(std::move(Say)) {
  // The clock cannot count centuries.
  if (Seconds > 1e9)
    return;
  // The usual stack would take 8 MiB of a tight limit on memory.
  pthread_attr_t Small;
  pthread_attr_init(&Small);
  pthread_attr_setstacksize(&Small, 1 << 20);
  auto Watch = [](void *Self) -> void * {
    static_cast<TimeLimit *>(Self)->watch();
    return nullptr;
  };
  if (pthread_t Thread; pthread_create(&Thread, &Small, Watch, this) == 0)
    Watcher = Thread;
  pthread_attr_destroy(&Small);
}

void TimeLimit::watch() {
  constexpr double Grace = 0.7;
  std::unique_lock Held(Mutex);
  std::chrono::duration<double> Wait(remaining() + Grace);
  if (!Changed.wait_for(Held, Wait, [&] { return IsLifted; }))
    LastWords::endWith(Say);
}

void TimeLimit::sayInstead(Words Newer) {
  std::lock_guard Held(Mutex);
  Say.swap(Newer);
}

void TimeLimit::lift() {
  {
    std::lock_guard Held(Mutex);
    IsLifted = true;
  }
  Changed.notify_one();
  if (std::optional<pthread_t> Thread = std::exchange(Watcher, std::nullopt))
    pthread_join(*Thread, nullptr);
}

} // namespace unrealc
