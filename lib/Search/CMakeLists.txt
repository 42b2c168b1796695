unrealc_library(UnrealcSearch
  Adversary.cpp
  Agenda.cpp
  CalmRuns.cpp
  ChainRuns.cpp
  Circuit.cpp
  DropRuns.cpp
  Goal.cpp
  GrowRuns.cpp
  Search.cpp
  Shrink.cpp
  Splice.cpp
  SpliceRuns.cpp
  Survival.cpp
  Traces.cpp
  Trial.cpp
  UnknownRun.cpp
  Views.cpp
  Wiring.cpp
  USES UnrealcIR
  HIDES unrealc::cadical)
