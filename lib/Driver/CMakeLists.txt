unrealc_library(UnrealcDriver
  AnyWidth.cpp
  Backends.cpp
  Conclusion.cpp
  Driver.cpp
  Emitters.cpp
  FindRepairs.cpp
  GoalBackend.cpp
  Guide.cpp
  JudgeProtocol.cpp
  Passes.cpp
  Pipeline.cpp
  PrefixBackend.cpp
  PrefixWarnings.cpp
  ProtocolFile.cpp
  Prove.cpp
  SearchBackend.cpp
  Statistics.cpp
  Unrealc.cpp
  USES UnrealcFrontend UnrealcAnalysis UnrealcTransforms UnrealcAiger UnrealcTarget
    UnrealcSolver UnrealcSearch UnrealcSynthesis UnrealcCheck UnrealcExplain)
