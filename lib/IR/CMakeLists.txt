unrealc_library(UnrealcIR
  Architecture.cpp
  Formula.cpp
  Temporal.cpp
  Walk.cpp
  USES UnrealcSupport)
