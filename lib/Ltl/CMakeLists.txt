unrealc_library(UnrealcLtl
  Bdd.cpp
  FairCycle.cpp
  Graph.cpp
  Lasso.cpp
  NormalForm.cpp
  Order.cpp
  Refinement.cpp
  Tableau.cpp
  USES UnrealcIR
  HIDES unrealc::bdd)
