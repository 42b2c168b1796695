unrealc_library(UnrealcCheck
  Checker.cpp
  ClauseList.cpp
  Controls.cpp
  Induction/CheckInduction.cpp
  Induction/Invariant.cpp
  Infinite/CheckMachine.cpp
  Infinite/Compliance.cpp
  Infinite/Origins.cpp
  Infinite/Product.cpp
  Infinite/Settled.cpp
  Protocol/CheckProtocol.cpp
  Protocol/ClosedLoop.cpp
  Query.cpp
  ReadCertificate.cpp
  Simulation.cpp
  Strategy/CheckStrategy.cpp
  Strategy/Gates.cpp
  Validation.cpp
  Values.cpp
  Violation.cpp
  WriteCertificate.cpp
  USES UnrealcLtl
  HIDES unrealc::cadical)
