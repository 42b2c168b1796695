//===- Faults.cpp - The table of faults -----------------------------------===//

#include "unrealc/IR/Faults.h"

namespace unrealc {

static constexpr FaultType TypeTable[] = {
    {"byzantine", {Effect::Anything}, "a lie"},
    {"omission", {Effect::Silence}, "lost"},
    {"fail_stop",
     {Effect::Silence},
     "lost",
     true,
     "; one that passes is an 'omission'"},
    {"stuck_at", {Effect::Delivered, 1}, "stuck", true},
    {"crash",
     {Effect::Silence},
     "unheard",
     true,
     "; one that passes is an 'omission'",
     true,
     "crashes",
     2},
};

static constexpr Duration DurationTable[] = {
    {Duration::Permanent, "permanent"},
    {Duration::Intermittent, "intermittent"},
    {Duration::Bounded, "intermittent", true},
    {Duration::Transient, "transient", true},
    {Duration::Temporary, "temporary", false, 2},
};

ArrayRef<FaultType> faultTypes() { return TypeTable; }
ArrayRef<Duration> durations() { return DurationTable; }
const Duration &permanent() { return DurationTable[0]; }

const Duration &perStep() {
  static constexpr Duration Unlimited{Duration::PerStep, "", false, 2};
  return Unlimited;
}

const FaultType *findFaultType(StringRef Word) {
  for (const FaultType &Row : TypeTable)
    if (Row.Word == Word)
      return &Row;
  return nullptr;
}

const Duration *findDuration(StringRef Word, bool HasBound) {
  for (const Duration &Row : DurationTable)
    if (Row.Word == Word && Row.HasBound == HasBound)
      return &Row;
  return nullptr;
}

std::string faultTypeWords() {
  std::string Words;
  for (const FaultType &Row : TypeTable) {
    if (!Words.empty())
      Words += &Row == &faultTypes().back() ? " or " : ", ";
    Words += "'" + Row.Word.str() + "'";
  }
  return Words;
}

} // namespace unrealc
