unrealc_library(UnrealcSearch
  Adversary.cpp
  Agenda.cpp
  Circuit.cpp
  Goal.cpp
  GrowRuns.cpp
  Search.cpp
  Splice.cpp
  SpliceRuns.cpp
  Survival.cpp
  Traces.cpp
  UnknownRun.cpp
  Views.cpp
  Wiring.cpp
  USES UnrealcIR
  HIDES unrealc::cadical)
