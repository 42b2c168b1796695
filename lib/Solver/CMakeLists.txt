unrealc_library(UnrealcSolver
  BoundSchedule.cpp
  DepQbf.cpp
  ExternalSolver.cpp
  Mona.cpp
  USES UnrealcTarget)
