unrealc_library(UnrealcExplain
  Delivery.cpp
  USES UnrealcSearch)
add_subdirectory(Report)
