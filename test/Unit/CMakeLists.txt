find_package(GTest REQUIRED)

unrealc_program(unreal-unittests
  FormulaTest.cpp
  SourceFileTest.cpp
  TemporalTest.cpp
  TextTest.cpp
  WalkTest.cpp
  USES UnrealcIR GTest::gtest_main)
add_test(NAME unit COMMAND unreal-unittests --gtest_brief=1)
