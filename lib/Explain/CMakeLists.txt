unrealc_library(UnrealcExplain
  Delivery.cpp
  USES UnrealcSearch)
