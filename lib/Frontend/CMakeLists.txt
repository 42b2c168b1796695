include(Antlr.cmake)
unrealc_grammar(Cle)

unrealc_library(UnrealcFrontend
  Budget.cpp
  Frontend.cpp
  ScenarioBuilder.cpp
  Syntax.cpp
  Cle/Evaluator.cpp
  Cle/Expander.cpp
  Cle/FormulaForm.cpp
  Cle/Network.cpp
  Cle/Parser.cpp
  Cle/Resolver.cpp
  Cle/SignalTable.cpp
  Cle/SystemForm.cpp
  USES UnrealcIR
  HIDES UnrealcCleGrammar)
target_include_directories(UnrealcFrontend PRIVATE .)
