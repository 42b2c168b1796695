find_package(GTest REQUIRED)

unrealc_program(unreal-unittests
  AigerTest.cpp
  FormulaTest.cpp
  GameTest.cpp
  SourceFileTest.cpp
  SpellingTest.cpp
  TemporalTest.cpp
  TextTest.cpp
  VerifierTest.cpp
  WalkTest.cpp
  WriterTest.cpp
  USES UnrealcCertificate UnrealcSynthesis UnrealcTarget GTest::gtest_main)
add_test(NAME unit COMMAND unreal-unittests --gtest_brief=1)
