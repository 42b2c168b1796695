unrealc_library(UnrealcTransforms
  Branches.cpp
  ControlLogic.cpp
  Deps.cpp
  ExpandBranches.cpp
  FixStart.cpp
  Influence.cpp
  LowerToS1s.cpp
  Partition.cpp
  Prune.cpp
  PruneQbf.cpp
  Renumber.cpp
  Retype.cpp
  TieSelectors.cpp
  Tseitin.cpp
  Unroll.cpp
  Weaken.cpp
  USES UnrealcIR)
