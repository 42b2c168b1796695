unrealc_library(UnrealcTarget
  Names.cpp
  Qcir.cpp
  USES UnrealcIR)
