# No verdict trusts this: the checker validates whatever was read.
unrealc_library(UnrealcCertificate
  Gates.cpp
  Invariant.cpp
  ReadCertificate.cpp
  Values.cpp
  WriteCertificate.cpp
  USES UnrealcIR)
