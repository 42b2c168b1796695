unrealc_library(UnrealcDriver
  Backends.cpp
  Driver.cpp
  Emitters.cpp
  Passes.cpp
  Pipeline.cpp
  PrefixWarnings.cpp
  QbfBackend.cpp
  Statistics.cpp
  USES UnrealcFrontend UnrealcTransforms UnrealcTarget UnrealcSolver)
