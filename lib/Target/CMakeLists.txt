unrealc_library(UnrealcTarget
  Cle.cpp
  CleNames.cpp
  Dot.cpp
  Goal.cpp
  Mona.cpp
  Names.cpp
  Qcir.cpp
  SmtLib.cpp
  SpareVariables.cpp
  USES UnrealcIR UnrealcTransforms)
