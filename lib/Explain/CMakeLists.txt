unrealc_library(UnrealcExplain
  Explanation.cpp
  Json.cpp
  Spelling.cpp
  Text.cpp
  Vacuity.cpp
  Argument/ArgueForEver.cpp
  Argument/Argument.cpp
  Argument/Inference.cpp
  Argument/Knowledge.cpp
  Argument/LastingViews.cpp
  Argument/Obligations.cpp
  Argument/Replay.cpp
  Argument/Steps.cpp
  Blame/Conflict.cpp
  Blame/FailureKind.cpp
  Blame/IdlePicks.cpp
  Blame/SimpleSystem.cpp
  Blame/Trials.cpp
  Words/DescribeFaults.cpp
  Words/DescribeRuns.cpp
  Words/Loops.cpp
  Words/Phrases.cpp
  Words/Quotes.cpp
  Words/Wording.cpp
  USES UnrealcSearch UnrealcCheck)
target_include_directories(UnrealcExplain PRIVATE .)
add_subdirectory(Report)
