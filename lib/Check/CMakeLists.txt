unrealc_library(UnrealcCheck
  Checker.cpp
  Circuit.cpp
  Query.cpp
  ReadCertificate.cpp
  Simulation.cpp
  Validation.cpp
  Violation.cpp
  WriteCertificate.cpp
  USES UnrealcIR
  HIDES unrealc::cadical)
