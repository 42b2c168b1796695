unrealc_library(UnrealcCheck
  Checker.cpp
  ClauseList.cpp
  Controls.cpp
  Query.cpp
  ReadCertificate.cpp
  Simulation.cpp
  Validation.cpp
  Violation.cpp
  WriteCertificate.cpp
  Infinite/Bdd.cpp
  Infinite/CheckMachine.cpp
  Infinite/FairCycle.cpp
  Infinite/Graph.cpp
  Infinite/Lasso.cpp
  Infinite/NormalForm.cpp
  Infinite/Order.cpp
  Infinite/Origins.cpp
  Infinite/Product.cpp
  Infinite/Refinement.cpp
  Infinite/Tableau.cpp
  USES UnrealcIR
  HIDES unrealc::bdd unrealc::cadical)
