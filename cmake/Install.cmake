# What `cmake --install` and the package hold.

set(programs unrealc unreal-check unreal-opt)
set(staged ${PROJECT_BINARY_DIR}/installable)
file(MAKE_DIRECTORY ${staged})
install(TARGETS ${programs})

# Sets OUT to the files of TARGET and of all static libraries that it links.
function(unrealc_archives target out)
  set(seen "")
  set(files "")
  set(pending ${target})
  while(pending)
    list(POP_FRONT pending next)
    string(REGEX REPLACE "^\\$<LINK_ONLY:(.*)>$" "\\1" next "${next}")
    if(NOT TARGET "${next}" OR next IN_LIST seen)
      continue()
    endif()
    list(APPEND seen ${next})
    get_target_property(type ${next} TYPE)
    if(type STREQUAL STATIC_LIBRARY)
      list(APPEND files $<TARGET_FILE:${next}>)
    endif()
    get_property(linked TARGET ${next} PROPERTY INTERFACE_LINK_LIBRARIES)
    list(APPEND pending ${linked})
  endwhile()
  set(${out} ${files} PARENT_SCOPE)
endfunction()

# One archive, so that its users need no LLVM, ANTLR, CaDiCaL or BuDDy.
unrealc_archives(UnrealcDriver archives)
set(library ${staged}/libunrealc.a)
add_custom_command(OUTPUT ${library}
  COMMAND ${CMAKE_COMMAND} -DAR=${CMAKE_AR} "-DARCHIVES=${archives}"
          -DOUTPUT=${library} -P ${CMAKE_CURRENT_LIST_DIR}/MergeArchives.cmake
  DEPENDS ${archives} ${CMAKE_CURRENT_LIST_DIR}/MergeArchives.cmake
  VERBATIM)
install(FILES ${library} TYPE LIB)
install(FILES include/unrealc/Unrealc.h
  DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/unrealc)

include(CMakePackageConfigHelpers)
set(config_dir ${CMAKE_INSTALL_LIBDIR}/cmake/unrealc)
# Code built with a sanitizer needs its run-time library.
get_directory_property(link_options LINK_OPTIONS)
configure_package_config_file(cmake/unrealcConfig.cmake.in
  ${staged}/unrealcConfig.cmake
  INSTALL_DESTINATION ${config_dir}
  PATH_VARS CMAKE_INSTALL_INCLUDEDIR CMAKE_INSTALL_LIBDIR)
# No release breaks a program that was written for an earlier one.
write_basic_package_version_file(${staged}/unrealcConfigVersion.cmake
  COMPATIBILITY AnyNewerVersion)
install(FILES ${staged}/unrealcConfig.cmake ${staged}/unrealcConfigVersion.cmake
  DESTINATION ${config_dir})

set(pages "")
foreach(program IN LISTS programs)
  set(template ${PROJECT_SOURCE_DIR}/docs/man/${program}.1.in)
  set(page ${staged}/${program}.1)
  add_custom_command(OUTPUT ${page}
    COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:${program}>
            -DVERSION=${PROJECT_VERSION} -DTEMPLATE=${template} -DOUTPUT=${page}
            -P ${CMAKE_CURRENT_LIST_DIR}/ManPage.cmake
    DEPENDS ${program} ${template} ${CMAKE_CURRENT_LIST_DIR}/ManPage.cmake
    VERBATIM)
  list(APPEND pages ${page})
  install(FILES tools/completion.sh RENAME ${program}
    DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endforeach()
install(FILES ${pages} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
add_custom_target(installable ALL DEPENDS ${library} ${pages})

install(DIRECTORY docs/ DESTINATION ${CMAKE_INSTALL_DOCDIR}
  PATTERN man EXCLUDE)

# The notices of what is linked statically must travel with it.
file(READ LICENSE license)
configure_file(cmake/copyright.in ${staged}/copyright @ONLY)
install(FILES ${staged}/copyright DESTINATION ${CMAKE_INSTALL_DOCDIR})
foreach(package libantlr4-runtime-dev libbdd-dev libcadical-dev libfmt-dev
                libspdlog-dev llvm-14-dev)
  install(FILES /usr/share/doc/${package}/copyright RENAME ${package}
    DESTINATION ${CMAKE_INSTALL_DOCDIR}/notices OPTIONAL)
endforeach()
