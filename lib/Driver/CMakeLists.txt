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
  Backends/Progress.cpp
  Backends/QueryFamily.cpp
  Backends/SearchBackend.cpp
  USES UnrealcAnalysis UnrealcExplain UnrealcSolver)
