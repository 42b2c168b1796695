unrealc_library(UnrealcAnalysis
  InformationFork.cpp
  USES UnrealcIR)
