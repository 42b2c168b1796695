unrealc_library(UnrealcTransforms
  Branches.cpp
  Deps.cpp
  ExpandBranches.cpp
  FixStart.cpp
  Partition.cpp
  Prune.cpp
  PruneQbf.cpp
  Renumber.cpp
  Tseitin.cpp
  Unroll.cpp
  USES UnrealcIR)
