unrealc_library(UnrealcSupport
  Diagnostics.cpp
  SourceFile.cpp
  Text.cpp
  USES unrealc::llvm
  HIDES spdlog::spdlog)
