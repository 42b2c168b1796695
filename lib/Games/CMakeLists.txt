unrealc_library(UnrealcGames
  Arena.cpp
  Board.cpp
  Game.cpp
  Hierarchy.cpp
  Monitor.cpp
  Moves.cpp
  Reachable.cpp
  Zielonka.cpp
  USES UnrealcModel
  HIDES UnrealcBdd)
