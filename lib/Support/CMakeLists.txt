unrealc_library(UnrealcSupport
  Cleanup.cpp
  Diagnostics.cpp
  Encoding.cpp
  Log.cpp
  NoEnvironment.cpp
  OutOfMemory.cpp
  OutputFile.cpp
  SourceFile.cpp
  Subprocess.cpp
  Text.cpp
  USES unrealc::llvm
  HIDES spdlog::spdlog)
