# The program unrealc as WebAssembly. build.sh configures it.

# Emscripten's default sends each call that may throw or jump through JavaScript.
set(unwinding -fwasm-exceptions -sSUPPORT_LONGJMP=wasm)
add_compile_options(${unwinding})

include(Dependencies.cmake)
include(${PROJECT_SOURCE_DIR}/cmake/Targets.cmake)
foreach(dir lib tools/common tools/unrealc)
  add_subdirectory(${PROJECT_SOURCE_DIR}/${dir} ${dir})
endforeach()

function(leave_out target)
  get_target_property(sources ${target} SOURCES)
  list(REMOVE_ITEM sources ${ARGN})
  set_property(TARGET ${target} PROPERTY SOURCES ${sources})
endfunction()

# These need processes or signals. Only the C++ API calls isolate().
leave_out(UnrealcSupport Isolate.cpp Subprocess.cpp)
leave_out(UnrealcToolBase StackGuard.cpp)
target_sources(UnrealcToolBase PRIVATE Browser.cpp)

# In place of the options for a native linker.
set_property(TARGET unrealc PROPERTY LINK_OPTIONS ${unwinding}
  -sMODULARIZE -sEXPORT_NAME=createUnrealc -sENVIRONMENT=web,worker,node
  -sEXPORTED_RUNTIME_METHODS=FS,callMain -sINVOKE_RUN=0 -sDYNAMIC_EXECUTION=0
  # Binaryen, which -O2 would run, takes over a minute and gains no speed.
  -O1 -sWASM_BIGINT LINKER:--strip-all,--compress-relocations
  -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=64MB -sMAXIMUM_MEMORY=2GB
  # Below all data, a stack that overflows traps and overwrites nothing.
  -sTOTAL_STACK=32MB LINKER:--stack-first)
