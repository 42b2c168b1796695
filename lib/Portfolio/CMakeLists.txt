unrealc_library(UnrealcPortfolio
  Coarsen.cpp
  Finding.cpp
  Judge.cpp
  Prove.cpp
  Realize.cpp
  Scheduler.cpp
  Search.cpp
  Table.cpp
  Trials.cpp
  USES UnrealcEngines)
