unrealc_library(UnrealcSearch
  Agenda.cpp
  Encoding/Splice.cpp
  Encoding/UnknownRun.cpp
  Encoding/Wiring.cpp
  Finite/Adversary.cpp
  Finite/GrowRuns.cpp
  Finite/PrefixViolations.cpp
  Finite/SpliceRuns.cpp
  Finite/Survival.cpp
  Finite/Traces.cpp
  Finite/Views.cpp
  Infinite/AttackThenComply.cpp
  Infinite/GeneralizePrefix.cpp
  Infinite/InfiniteLanes.cpp
  Infinite/InfiniteViolations.cpp
  Infinite/LassoLogic.cpp
  Infinite/Machine.cpp
  Infinite/SynthesizeMachine.cpp
  Infinite/UnknownMachine.cpp
  Protocol/ShortRuns.cpp
  SatProblem.cpp
  Search.cpp
  Shrink/CalmRuns.cpp
  Shrink/ChainRuns.cpp
  Shrink/DropRuns.cpp
  Shrink/Shrink.cpp
  Shrink/ShrinkMachine.cpp
  Shrink/Trial.cpp
  USES UnrealcCheck
  HIDES unrealc::cadical)
target_include_directories(UnrealcSearch PRIVATE .)
