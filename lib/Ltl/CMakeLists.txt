unrealc_library(UnrealcLtl
  FairCycle.cpp
  Graph.cpp
  Lasso.cpp
  LookBack.cpp
  NormalForm.cpp
  Order.cpp
  Refinement.cpp
  Tableau.cpp
  USES UnrealcIR UnrealcBdd)
