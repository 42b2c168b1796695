unrealc_library(UnrealcSolver
  BoundSchedule.cpp
  AskDepQbf.cpp
  ExternalSolver.cpp
  AskGoal.cpp
  AskMona.cpp
  USES UnrealcTarget)
