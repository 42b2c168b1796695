unrealc_library(UnrealcModel
  Delivery.cpp
  Durations.cpp
  Kinship.cpp
  NormalForm.cpp
  Settle.cpp
  Traces.cpp
  Views.cpp
  Wiring.cpp
  USES UnrealcIR)
