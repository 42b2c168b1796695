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
  Infinite/CheckMachine.cpp
  Infinite/Origins.cpp
  Infinite/Product.cpp
  USES UnrealcLtl
  HIDES unrealc::cadical)
