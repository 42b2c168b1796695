unrealc_library(UnrealcCheck
  Checker.cpp
  ClauseList.cpp
  Infinite/Bdd.cpp
  Infinite/CheckMachine.cpp
  Infinite/FairCycle.cpp
  Infinite/Graph.cpp
  Infinite/Lasso.cpp
  Infinite/Origins.cpp
  Infinite/NormalForm.cpp
  Infinite/Order.cpp
  Infinite/Product.cpp
  Infinite/Refinement.cpp
  Infinite/Tableau.cpp
  Query.cpp
  ReadCertificate.cpp
  Simulation.cpp
  Validation.cpp
  Violation.cpp
  WriteCertificate.cpp
  USES UnrealcIR
  HIDES unrealc::bdd unrealc::cadical)
