unrealc_library(UnrealcCheck
  Checker.cpp
  ClauseList.cpp
  Controls.cpp
  Induction/CheckInduction.cpp
  Infinite/CheckMachine.cpp
  Infinite/Compliance.cpp
  Infinite/Origins.cpp
  Infinite/Product.cpp
  Infinite/Settled.cpp
  Protocol/CheckInvariant.cpp
  Protocol/CheckProtocol.cpp
  Protocol/ClosedLoop.cpp
  Protocol/Watch.cpp
  Query.cpp
  Simulation.cpp
  Strategy/CheckStrategy.cpp
  Validation.cpp
  Violation.cpp
  USES UnrealcLtl
  HIDES unrealc::cadical)
