unrealc_library(UnrealcIR
  Architecture.cpp
  Formula.cpp
  Settle.cpp
  Temporal.cpp
  Walk.cpp
  USES UnrealcSupport)
