unrealc_library(UnrealcDiagnose
  Conflict.cpp
  Derivation.cpp
  Diagnosis.cpp
  FailureKind.cpp
  Repairs.cpp
  Vacuity.cpp
  Width.cpp
  USES UnrealcCertificate UnrealcPortfolio)
