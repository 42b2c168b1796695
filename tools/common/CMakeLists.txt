unrealc_library(UnrealcTool
  JobFlags.cpp
  Tool.cpp
  USES UnrealcDriver)
target_include_directories(UnrealcTool PUBLIC .)
target_compile_definitions(UnrealcTool PRIVATE
  UNREALC_VERSION="${PROJECT_VERSION}")
