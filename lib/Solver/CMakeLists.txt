unrealc_library(UnrealcSolver
  BoundSchedule.cpp
  DepQbf.cpp
  ExternalSolver.cpp
  Goal.cpp
  Mona.cpp
  USES UnrealcTarget)
