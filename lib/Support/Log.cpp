//===- Log.cpp - Progress messages ----------------------------------------===//

#include "unrealc/Support/Log.h"
#include "unrealc/Support/Stopwatch.h"
#include "unrealc/Support/Text.h"

#include <spdlog/logger.h>
#include <spdlog/sinks/stdout_sinks.h>

using namespace unrealc;

namespace {
struct Log {
  Log() { Logger.set_pattern("%v"); }

  spdlog::logger Logger{"unrealc",
                        std::make_shared<spdlog::sinks::stderr_sink_mt>()};
  Stopwatch Clock;
};
} // namespace

static std::optional<Log> TheLog;

void unrealc::enableLog() { TheLog.emplace(); }

void unrealc::logProgress(const Twine &Message) {
  if (TheLog)
    TheLog->Logger.info("[{:7.3f} s] {}", TheLog->Clock.seconds(),
                        printable(Message.str()));
}
