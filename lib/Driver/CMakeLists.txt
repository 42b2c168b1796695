unrealc_library(UnrealcDriver
  Backends.cpp
  Driver.cpp
  Emitters.cpp
  GoalBackend.cpp
  Passes.cpp
  Pipeline.cpp
  PrefixBackend.cpp
  PrefixWarnings.cpp
  Statistics.cpp
  USES UnrealcFrontend UnrealcAnalysis UnrealcTransforms UnrealcTarget UnrealcSolver)
