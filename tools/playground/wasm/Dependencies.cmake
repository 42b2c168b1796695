# The targets of cmake/Dependencies.cmake, built from what fetch-sources.sh has
# put into UNREALC_SOURCES.

set(headers ${CMAKE_CURRENT_BINARY_DIR}/include)

# dependency(NAME SOURCES... INCLUDES folders OPTIONS flags) is unrealc::NAME.
function(dependency name)
  cmake_parse_arguments(ARG "" "" "INCLUDES;OPTIONS" ${ARGN})
  add_library(${name} STATIC ${ARG_UNPARSED_ARGUMENTS})
  add_library(unrealc::${name} ALIAS ${name})
  target_include_directories(${name} SYSTEM PUBLIC ${ARG_INCLUDES})
  target_compile_options(${name} PRIVATE -w -DNDEBUG ${ARG_OPTIONS})
endfunction()

# Keeps out of the unity build those files of DIR whose names clash with others'.
function(compile_apart dir)
  list(TRANSFORM ARGN PREPEND ${dir}/)
  set_source_files_properties(${ARGN} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()

function(add_llvm dir)
  # What LLVM's own configuration would find. The rest, threads too, is off.
  foreach(feature LLVM_ON_UNIX HAVE_DLADDR HAVE_DLFCN_H HAVE_ERRNO_H HAVE_FCNTL_H
      HAVE_GETPAGESIZE HAVE_ISATTY HAVE_PREAD HAVE_SIGNAL_H HAVE_STRERROR
      HAVE_SYSEXITS_H HAVE_SYS_MMAN_H HAVE_SYS_PARAM_H HAVE_SYS_RESOURCE_H
      HAVE_SYS_STAT_H HAVE_SYS_TIME_H HAVE_UNISTD_H)
    set(${feature} 1)
  endforeach()
  set(RETSIGTYPE void)
  set(LLVM_HOST_TRIPLE wasm32-unknown-emscripten)
  set(LLVM_DEFAULT_TARGET_TRIPLE ${LLVM_HOST_TRIPLE})
  set(PACKAGE_NAME LLVM)
  set(PACKAGE_VERSION 14)
  foreach(header abi-breaking.h config.h llvm-config.h)
    configure_file(${dir}/include/llvm/Config/${header}.cmake
      ${headers}/llvm/Config/${header})
  endforeach()

  set(sources ABIBreak APFloat APInt ARMTargetParser Allocator Chrono CommandLine
    ConvertUTF ConvertUTFWrapper CrashRecoveryContext DJB Debug DebugCounter Errno
    Error ErrorHandling FoldingSet FormatVariadic GraphWriter Hashing Host
    IntEqClasses JSON LEB128 ManagedStatic MathExtras MemAlloc MemoryBuffer
    NativeFormatting Path Process Program RandomNumberGenerator Regex SHA256
    Signals Signposts SmallPtrSet SmallVector Statistic StringExtras StringMap
    StringRef StringSaver Threading ThreadLocal Timer Triple Twine TypeSize Unicode
    UnicodeCaseFold VersionTuple VirtualFileSystem WithColor raw_ostream)
  list(TRANSFORM sources REPLACE ".+" "${dir}/lib/Support/\\0.cpp")
  file(GLOB regex ${dir}/lib/Support/reg*.c)
  compile_apart(${dir}/lib/Support Chrono.cpp CommandLine.cpp Path.cpp Process.cpp
    Program.cpp Signals.cpp VirtualFileSystem.cpp regcomp.c regexec.c)
  dependency(llvm ${sources} ${regex} INCLUDES ${dir}/include ${headers}
    OPTIONS -fignore-exceptions)
endfunction()

function(add_antlr dir)
  file(GLOB_RECURSE sources ${dir}/*.cpp)
  # Clang rejects its header; see lib/Frontend/Antlr.cmake.
  list(FILTER sources EXCLUDE REGEX "InterpreterDataReader[.]cpp$")
  dependency(antlr4-runtime ${sources} INCLUDES ${dir})
  # As C++17, its sources do not match its headers.
  set_target_properties(antlr4-runtime PROPERTIES CXX_STANDARD 14)
endfunction()

function(add_buddy dir)
  file(GLOB sources ${dir}/*.c)
  file(CONFIGURE OUTPUT ${headers}/buddy/config.h CONTENT [[
#define PACKAGE_VERSION "2.4"
#define MAJOR_VERSION 2
#define MINOR_VERSION 4
]])
  dependency(bdd ${sources} ${dir}/cppext.cxx INCLUDES ${dir}
    OPTIONS -I${headers}/buddy)
  set_target_properties(bdd PROPERTIES UNITY_BUILD OFF)
endfunction()

function(add_cadical dir)
  file(GLOB sources ${dir}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/(c?cadical|ipasir|mobical)[.]cpp$")
  compile_apart(${dir} compact.cpp lookahead.cpp)
  dependency(cadical ${sources} INCLUDES ${dir} OPTIONS -DNBUILD -DNUNLOCKED)
endfunction()

set(antlr4-runtime_INCLUDE_DIR ${UNREALC_SOURCES}/antlr4-cpp-runtime/runtime/src)
add_llvm(${UNREALC_SOURCES}/llvm)
add_antlr(${antlr4-runtime_INCLUDE_DIR})
add_buddy(${UNREALC_SOURCES}/buddy/src)
add_cadical(${UNREALC_SOURCES}/cadical/src)

# The headers are all that these need, but the rest of /usr/include must stay out.
foreach(library fmt spdlog)
  file(CREATE_LINK /usr/include/${library} ${headers}/${library} SYMBOLIC)
endforeach()
add_library(spdlog::spdlog INTERFACE IMPORTED)
target_include_directories(spdlog::spdlog INTERFACE ${headers})
target_compile_definitions(spdlog::spdlog INTERFACE FMT_HEADER_ONLY)
