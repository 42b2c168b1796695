# How our own libraries and programs are built.

function(unrealc_warnings target)
  target_compile_options(${target} PRIVATE -Wall -Wextra
    $<$<BOOL:${UNREALC_WERROR}>:-Werror>)
endfunction()

# unrealc_library(NAME SOURCES... [USES public libraries] [HIDES private ones])
function(unrealc_library name)
  cmake_parse_arguments(ARG "" "" "USES;HIDES" ${ARGN})
  add_library(${name} STATIC ${ARG_UNPARSED_ARGUMENTS})
  target_include_directories(${name} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
  target_link_libraries(${name} PUBLIC ${ARG_USES} PRIVATE ${ARG_HIDES})
  unrealc_warnings(${name})
endfunction()

# unrealc_program(NAME SOURCES... USES libraries)
function(unrealc_program name)
  cmake_parse_arguments(ARG "" "" "USES" ${ARGN})
  add_executable(${name} ${ARG_UNPARSED_ARGUMENTS})
  target_link_libraries(${name} PRIVATE ${ARG_USES})
  target_link_options(${name} PRIVATE LINKER:--as-needed)
  unrealc_warnings(${name})
endfunction()
