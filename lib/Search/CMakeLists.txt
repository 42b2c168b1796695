unrealc_library(UnrealcSearch
  Agenda.cpp
  SatProblem.cpp
  Search.cpp
  Encoding/Splice.cpp
  Encoding/UnknownRun.cpp
  Encoding/Wiring.cpp
  Finite/Adversary.cpp
  Finite/PrefixViolations.cpp
  Finite/GrowRuns.cpp
  Finite/SpliceRuns.cpp
  Finite/Survival.cpp
  Finite/Traces.cpp
  Finite/Views.cpp
  Induction/Families.cpp
  Induction/InductionLanes.cpp
  Induction/Invariants.cpp
  Infinite/GeneralizePrefix.cpp
  Infinite/InfiniteViolations.cpp
  Infinite/InfiniteLanes.cpp
  Infinite/LassoLogic.cpp
  Infinite/Machine.cpp
  Infinite/SynthesizeMachine.cpp
  Infinite/UnknownMachine.cpp
  Listing/Core.cpp
  Listing/Demands.cpp
  Listing/FaultTree.cpp
  Listing/ListRuns.cpp
  Protocol/ShortRuns.cpp
  Shrink/CalmRuns.cpp
  Shrink/ChainRuns.cpp
  Shrink/DropRuns.cpp
  Shrink/Shrink.cpp
  Shrink/ShrinkMachine.cpp
  Shrink/Trial.cpp
  USES UnrealcCheck
  HIDES unrealc::cadical)
target_include_directories(UnrealcSearch PRIVATE .)
