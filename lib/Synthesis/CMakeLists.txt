unrealc_library(UnrealcSynthesis
  Contest.cpp
  Expr.cpp
  ExprPrinter.cpp
  Features.cpp
  FitShape.cpp
  FitShapes.cpp
  FromGame.cpp
  FromTable.cpp
  PlayGames.cpp
  PrintProtocol.cpp
  Protocol.cpp
  Rehearsal.cpp
  Shapes.cpp
  UnknownProtocol.cpp
  USES UnrealcFrontend UnrealcTransforms UnrealcSearch UnrealcGames)
