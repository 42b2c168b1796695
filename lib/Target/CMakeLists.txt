unrealc_library(UnrealcTarget
  Mona.cpp
  Names.cpp
  Qcir.cpp
  USES UnrealcIR)
