unrealc_library(UnrealcTarget
  BadState.cpp
  Cle.cpp
  CleNames.cpp
  Dot.cpp
  Goal.cpp
  Mona.cpp
  Names.cpp
  Promela.cpp
  Qcir.cpp
  SmtLib.cpp
  SpareVariables.cpp
  USES UnrealcIR UnrealcTransforms UnrealcAiger)
