find_program(ANTLR4_TOOL antlr4 REQUIRED)

# Clang rejects one header of the 4.9 runtime. Nothing here needs it, so an
# umbrella header without it stands in front of the runtime's own.
set(antlr_umbrella_dir ${CMAKE_CURRENT_BINARY_DIR}/AntlrUmbrella)
file(STRINGS ${antlr4-runtime_INCLUDE_DIR}/antlr4-runtime.h includes
  REGEX "^#include")
list(FILTER includes EXCLUDE REGEX InterpreterDataReader)
list(JOIN includes "\n" includes)
file(CONFIGURE OUTPUT ${antlr_umbrella_dir}/antlr4-runtime.h
  CONTENT "#pragma once\n${includes}\n")

# Generates the lexer and parser of grammar/NAME.g4, in the namespace
# unrealc::grammar, and builds them as the library Unrealc<NAME>Grammar.
function(unrealc_grammar name)
  set(grammar ${PROJECT_SOURCE_DIR}/grammar/${name}.g4)
  set(dir ${CMAKE_CURRENT_BINARY_DIR}/${name}Grammar)
  set(sources ${dir}/${name}Lexer.cpp ${dir}/${name}Parser.cpp)
  set(make_lazy ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/LazyTables.cmake)
  add_custom_command(
    OUTPUT ${sources} ${dir}/${name}Lexer.h ${dir}/${name}Parser.h
    COMMAND ${ANTLR4_TOOL} -Dlanguage=Cpp -Werror -no-listener -encoding UTF-8
            -package unrealc::grammar -o ${dir} ${name}.g4
    COMMAND ${CMAKE_COMMAND} -DSTEM=${dir}/${name} -P ${make_lazy}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/grammar
    DEPENDS ${grammar} ${make_lazy}
    COMMENT "Generating the ${name} parser"
    VERBATIM)
  set(target Unrealc${name}Grammar)
  add_library(${target} STATIC ${sources})
  # One unit reads the runtime's headers once.
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON)
  target_compile_options(${target} PRIVATE -w -O1)
  target_include_directories(${target} SYSTEM PUBLIC
    ${dir} ${antlr_umbrella_dir})
  target_link_libraries(${target} PUBLIC unrealc::antlr4-runtime)
endfunction()
