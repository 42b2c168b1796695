unrealc_library(UnrealcBdd
  Bdd.cpp
  USES UnrealcSupport
  HIDES unrealc::bdd)
