//===- NoEnvironment.cpp - What CaDiCaL calls for getenv ------------------===//
// CADICAL_* variables would set its options, and one of them ends the program.
// cmake/Dependencies.cmake sends its calls here.

// NOLINTNEXTLINE(readability-identifier-naming): a name for the linker.
extern "C" char *unrealc_no_getenv(const char *) { return nullptr; }
