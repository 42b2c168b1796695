# Third-party libraries, all from Debian 12. The large ones are linked
# statically, because loading them would take longer than most proofs do.

find_package(Threads REQUIRED)
find_package(spdlog REQUIRED)
find_package(LLVM 14 REQUIRED CONFIG HINTS /usr/lib/llvm-14/lib/cmake/llvm)

add_library(unrealc::llvm INTERFACE IMPORTED)
target_include_directories(unrealc::llvm INTERFACE ${LLVM_INCLUDE_DIRS})
target_link_libraries(unrealc::llvm INTERFACE LLVMSupport Threads::Threads)

# Imports the static library NAME, whose headers hold HEADER, as unrealc::NAME.
function(unrealc_import name header)
  find_library(${name}_LIBRARY lib${name}.a REQUIRED)
  find_path(${name}_INCLUDE_DIR ${header} PATH_SUFFIXES ${name} REQUIRED)
  add_library(unrealc::${name} STATIC IMPORTED)
  set_target_properties(unrealc::${name} PROPERTIES
    IMPORTED_LOCATION ${${name}_LIBRARY}
    INTERFACE_INCLUDE_DIRECTORIES ${${name}_INCLUDE_DIR})
endfunction()

unrealc_import(antlr4-runtime antlr4-runtime.h)
unrealc_import(bdd bdd.h)
unrealc_import(cadical cadical.hpp)

# A copy of CaDiCaL that reads no environment; see lib/Support/NoEnvironment.cpp.
get_target_property(cadical unrealc::cadical IMPORTED_LOCATION)
set(deaf_cadical ${PROJECT_BINARY_DIR}/libcadical.a)
if(${cadical} IS_NEWER_THAN ${deaf_cadical})
  execute_process(COMMAND ${CMAKE_OBJCOPY} --redefine-sym getenv=unrealc_no_getenv
                          ${cadical} ${deaf_cadical} COMMAND_ERROR_IS_FATAL ANY)
endif()
set_property(TARGET unrealc::cadical PROPERTY IMPORTED_LOCATION ${deaf_cadical})
target_link_libraries(unrealc::cadical INTERFACE UnrealcSupport)
