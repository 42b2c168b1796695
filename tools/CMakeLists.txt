
add_subdirectory(common)
add_subdirectory(unrealc)
add_subdirectory(unreal-check)
add_subdirectory(unreal-opt)
if(UNREALC_FUZZ)
  add_subdirectory(fuzz)
endif()
