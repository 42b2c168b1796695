unrealc_library(UnrealcTarget
  Goal.cpp
  Mona.cpp
  Names.cpp
  Qcir.cpp
  SpareVariables.cpp
  USES UnrealcIR)
