# unrealc_fuzzer(TARGET SOURCE libraries...) builds bin/fuzz-TARGET.
function(unrealc_fuzzer target source)
  unrealc_program(fuzz-${target} Fuzz.cpp ${source} USES UnrealcFrontend ${ARGN})
  target_compile_definitions(fuzz-${target} PRIVATE
    UNREALC_FUZZ_TARGET="${target}")
  target_link_options(fuzz-${target} PRIVATE -fsanitize=fuzzer)
  add_dependencies(fuzzers fuzz-${target})
endfunction()

add_custom_target(fuzzers)
foreach(format cle tlsf bosy)
  unrealc_fuzzer(${format} FuzzSpecification.cpp)
endforeach()
unrealc_fuzzer(ir FuzzIr.cpp)
unrealc_fuzzer(certificate FuzzCertificate.cpp UnrealcCertificate UnrealcCheck)
unrealc_fuzzer(aiger FuzzAiger.cpp UnrealcAiger)
