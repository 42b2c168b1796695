unrealc_library(UnrealcTarget
  Qcir.cpp
  USES UnrealcIR)
