# Instrumented builds; see docs/internals/testing.md. The flags hold for all our code.

option(UNREALC_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(UNREALC_FUZZ "Build the libFuzzer targets (needs Clang)" OFF)

if(UNREALC_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all
    -fno-omit-frame-pointer)
  add_link_options(-fsanitize=address,undefined)
  # At -O2 the instrumented code takes several times as long to compile.
  set(CMAKE_CXX_FLAGS_RELEASE "-O1")
endif()

if(UNREALC_FUZZ)
  if(NOT CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
    message(FATAL_ERROR "UNREALC_FUZZ needs -DCMAKE_CXX_COMPILER=clang++-14")
  endif()
  add_compile_options(-fsanitize=fuzzer-no-link)
  add_link_options(-fsanitize=fuzzer-no-link)
endif()
