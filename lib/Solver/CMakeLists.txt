unrealc_library(UnrealcSolver
  BoundSchedule.cpp
  DepQbf.cpp
  ExternalSolver.cpp
  USES UnrealcIR)
