find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)
find_file(UNREALC_LIT lit.py REQUIRED
  HINTS ${LLVM_INSTALL_PREFIX}/build/utils/lit)

add_subdirectory(Unit)

# bin/unreal-lit runs any file or folder of tests against this build.
configure_file(lit.site.cfg.py.in lit.site.cfg.py @ONLY)
configure_file(lit.sh.in ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/unreal-lit @ONLY
  FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE
                   GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

# One ctest entry for each folder of lit tests.
file(GLOB entries CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} [A-Z]*)
list(REMOVE_ITEM entries CMakeLists.txt Inputs Property Unit)
foreach(area IN LISTS entries)
  add_test(NAME lit.${area}
    COMMAND ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/unreal-lit
            ${CMAKE_CURRENT_SOURCE_DIR}/${area})
endforeach()

file(GLOB properties CONFIGURE_DEPENDS Property/test_*.py)
foreach(path IN LISTS properties)
  get_filename_component(module ${path} NAME_WE)
  string(REGEX REPLACE "^test_" "property." name ${module})
  add_test(NAME ${name}
    COMMAND Python3::Interpreter -B -m unittest -v ${module}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/Property)
  set_tests_properties(${name} PROPERTIES
    ENVIRONMENT UNREALC_BIN=${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
endforeach()
