# What unreal-check uses too: it must not call the search or the passes.
unrealc_library(UnrealcToolBase OutputFlags.cpp StackGuard.cpp Tool.cpp
  USES UnrealcFrontend)
target_include_directories(UnrealcToolBase PUBLIC .)
target_compile_definitions(UnrealcToolBase PRIVATE
  UNREALC_VERSION="${PROJECT_VERSION}")

unrealc_library(UnrealcTool JobFlags.cpp USES UnrealcToolBase UnrealcDriver)
