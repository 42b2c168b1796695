include(Antlr.cmake)
unrealc_grammar(Bosy)
unrealc_grammar(Cle)
unrealc_grammar(Tlsf)

unrealc_library(UnrealcFrontend
  Arithmetic.cpp
  Budget.cpp
  FormulaMaker.cpp
  Frontend.cpp
  Processes.cpp
  ScenarioBuilder.cpp
  Syntax.cpp
  Bosy/Bosy.cpp
  Bosy/Document.cpp
  Bosy/Grammar.cpp
  Bosy/Scenarios.cpp
  Bosy/Scopes.cpp
  Bosy/Sentence.cpp
  Cle/Correctness.cpp
  Cle/Evaluator.cpp
  Cle/Expander.cpp
  Cle/ExprBuilder.cpp
  Cle/FaultSyntax.cpp
  Cle/FormulaForm.cpp
  Cle/Grammar.cpp
  Cle/Keywords.cpp
  Cle/Names.cpp
  Cle/Network.cpp
  Cle/Parser.cpp
  Cle/Resolver.cpp
  Cle/ScenarioFaults.cpp
  Cle/SignalTable.cpp
  Cle/Symmetry.cpp
  Cle/SystemForm.cpp
  Cle/Targets.cpp
  Cle/Terms.cpp
  Tlsf/Evaluator.cpp
  Tlsf/Grammar.cpp
  Tlsf/Lexer.cpp
  Tlsf/Operators.cpp
  Tlsf/Parser.cpp
  Tlsf/Symbols.cpp
  Tlsf/Tlsf.cpp
  USES UnrealcIR
  HIDES UnrealcBosyGrammar UnrealcCleGrammar UnrealcTlsfGrammar)
target_include_directories(UnrealcFrontend PRIVATE .)
