//===- Cleanup.cpp - Leave nothing behind ---------------------------------===//

#include "unrealc/Support/Cleanup.h"

#include <atomic>
#include <csignal>
#include <unistd.h>

using namespace unrealc;

// A signal handler may neither lock nor allocate, hence fixed slots.
static std::atomic<const Cleanup *> Slots[256];

static void replaceSlot(const Cleanup *Old, const Cleanup *New) {
  for (auto &Slot : Slots)
    if (const Cleanup *Held = Old; Slot.compare_exchange_strong(Held, New))
      return;
}

static void endBySignal(int Signal) {
  Cleanup::runAll();
  std::signal(Signal, SIG_DFL);
  std::raise(Signal);
}

Cleanup::~Cleanup() {
  if (!Dismissed)
    run();
  dismiss();
}

void Cleanup::enlist() { replaceSlot(nullptr, this); }

void Cleanup::dismiss() {
  replaceSlot(this, nullptr);
  Dismissed = true;
}

void Cleanup::run() const {
  if (Group > 0)
    kill(-Group, SIGKILL);
  if (!File.empty())
    unlink(File.c_str());
}

void Cleanup::runAll() {
  for (auto &Slot : Slots)
    if (const Cleanup *Live = Slot.load())
      Live->run();
}

void Cleanup::installSignalHandlers() {
  // What nohup or a shell has made us ignore stays ignored.
  for (int Signal : {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXCPU, SIGABRT})
    if (std::signal(Signal, endBySignal) == SIG_IGN)
      std::signal(Signal, SIG_IGN);
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  // If this were inherited as ignored, a child's status would be lost.
  std::signal(SIGCHLD, SIG_DFL);
}
