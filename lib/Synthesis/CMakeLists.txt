unrealc_library(UnrealcSynthesis
  Expr.cpp
  ExprPrinter.cpp
  Features.cpp
  FitShape.cpp
  FitShapes.cpp
  FromGame.cpp
  FromTable.cpp
  PrintProtocol.cpp
  Protocol.cpp
  Rehearsal.cpp
  Shapes.cpp
  UnknownProtocol.cpp
  USES UnrealcFrontend UnrealcTransforms UnrealcSearch UnrealcGames)
