cmake_minimum_required(VERSION 3.20)
project(unrealc VERSION 0.1.0 LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
# Assertions stay on: a crash is better than a wrong verdict.
set(CMAKE_CXX_FLAGS_RELEASE "-O2")

option(UNREALC_WERROR "Treat compiler warnings as errors" OFF)
option(UNREALC_TESTS "Build the tests" ON)

include(GNUInstallDirs)
include(cmake/Dependencies.cmake)
include(cmake/Sanitizers.cmake)
include(cmake/Targets.cmake)

add_subdirectory(lib)
add_subdirectory(tools)
if(UNREALC_TESTS)
  enable_testing()
  add_subdirectory(test)
endif()
