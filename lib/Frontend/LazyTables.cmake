# Run with -P on the generated ${STEM}Lexer.cpp and ${STEM}Parser.cpp.
#
# ANTLR unpacks the tables of every grammar before main, at about a millisecond
# each. This moves that work to the first use of a grammar. Code that a later
# ANTLR writes differently matches neither pattern, and stays as it is.
foreach(source ${STEM}Lexer.cpp ${STEM}Parser.cpp)
  file(READ ${source} text)
  set(eager "[A-Za-z]+::Initializer [A-Za-z]+::_init;")
  set(first_use "_interpreter = new ")
  if(text MATCHES "${eager}" AND text MATCHES "${first_use}")
    string(REGEX REPLACE "${eager}" "" text "${text}")
    string(REPLACE "${first_use}" "static Initializer tables;\n  ${first_use}"
      text "${text}")
    file(WRITE ${source} "${text}")
  endif()
endforeach()
