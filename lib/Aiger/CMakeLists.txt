unrealc_library(UnrealcAiger
  Aig.cpp
  AigerFile.cpp
  Codes.cpp
  Monitor.cpp
  Ports.cpp
  ReadProtocol.cpp
  WriteAig.cpp
  WriteProtocol.cpp
  USES UnrealcIR UnrealcCheck UnrealcTransforms)
