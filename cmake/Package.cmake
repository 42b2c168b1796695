# The Debian package, which `cpack` builds.

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT
  "Unrealc maintainers <maintainers@users.noreply.unrealc.example>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY
  "proves specifications of distributed systems unrealizable")
set(CPACK_PACKAGE_DESCRIPTION
  "Given who can see what and what must hold, in linear temporal logic, unrealc
finds a few runs that defeat every implementation, checks them, and explains
them. The package holds the programs, the C++ library and the manual.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/CompressManPages.cmake)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# The default back end needs no other program.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "depqbf, mona")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
  "bash-completion, graphviz, libspdlog-dev, libtinfo-dev")
include(CPack)
