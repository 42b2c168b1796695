find_package(GTest REQUIRED)

unrealc_program(unreal-unittests
  AigerTest.cpp
  CheckTicksTest.cpp
  FormulaTest.cpp
  GameTest.cpp
  SourceFileTest.cpp
  SpellingTest.cpp
  SpoiledProofTest.cpp
  TemporalTest.cpp
  TextTest.cpp
  VerifierTest.cpp
  WalkTest.cpp
  WriterTest.cpp
  USES UnrealcDriver GTest::gtest_main)
add_test(NAME unit COMMAND unreal-unittests --gtest_brief=1)
