unrealc_library(UnrealcExplain
  Conflict.cpp
  Delivery.cpp
  Explanation.cpp
  FailureKind.cpp
  Json.cpp
  Trials.cpp
  Vacuity.cpp
  USES UnrealcSearch UnrealcCheck)
add_subdirectory(Report)
