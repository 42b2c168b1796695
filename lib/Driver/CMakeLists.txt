unrealc_library(UnrealcDriver
  Conclusion.cpp
  Driver.cpp
  Emitters.cpp
  Passes.cpp
  Pipeline.cpp
  ProtocolFile.cpp
  Statistics.cpp
  Unrealc.cpp
  Backends/Backends.cpp
  Backends/GoalBackend.cpp
  Backends/Guide.cpp
  Backends/PrefixBackend.cpp
  Backends/PrefixWarnings.cpp
  Backends/QueryFamily.cpp
  Backends/SearchBackend.cpp
  Proving/AnyWidth.cpp
  Proving/FindRepairs.cpp
  Proving/JudgeProtocol.cpp
  Proving/Prove.cpp
  Proving/Realize.cpp
  USES UnrealcFrontend UnrealcAnalysis UnrealcTransforms UnrealcAiger UnrealcTarget
    UnrealcSolver UnrealcSearch UnrealcSynthesis UnrealcCheck UnrealcCertificate
    UnrealcExplain)
