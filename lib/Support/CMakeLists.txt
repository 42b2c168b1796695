unrealc_library(UnrealcSupport
  Cleanup.cpp
  Diagnostics.cpp
  Encoding.cpp
  Isolate.cpp
  Log.cpp
  NoEnvironment.cpp
  OutOfMemory.cpp
  OutputFile.cpp
  SourceFile.cpp
  Subprocess.cpp
  Text.cpp
  TimeLimit.cpp
  USES unrealc::llvm
  HIDES spdlog::spdlog)
