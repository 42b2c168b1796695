# No verdict trusts this: the checker validates whatever was read.
unrealc_library(UnrealcCertificate
  Assurance.cpp
  Gates.cpp
  Invariant.cpp
  ReadCertificate.cpp
  Reading.cpp
  Values.cpp
  WriteCertificate.cpp
  USES UnrealcIR)
