file(READ report.css style)
file(READ report.js script)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS
  report.css report.js)
configure_file(Assets.cpp.in Assets.cpp @ONLY)

add_library(UnrealcReportAssets OBJECT ${CMAKE_CURRENT_BINARY_DIR}/Assets.cpp)
target_include_directories(UnrealcReportAssets PRIVATE .)

target_sources(UnrealcExplain PRIVATE
  ArchitectureDiagram.cpp
  Cast.cpp
  Drawing.cpp
  Markup.cpp
  RepairList.cpp
  Report.cpp
  RunDiagram.cpp
  TimeAxis.cpp
  $<TARGET_OBJECTS:UnrealcReportAssets>)
