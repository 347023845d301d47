file(GLOB folders CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/widgets/*/CMakeLists.txt)
list(TRANSFORM folders REPLACE "^widgets/(.*)/CMakeLists.txt$" "widgets_\\1")
chamberlain_library(WIDGETS LINKS app_bundle app_editing app_history app_importer app_report app_scan app_service app_station app_text ${folders})
chamberlain_program(chamberlain)
target_link_libraries(chamberlain PRIVATE translations)
# Qt's X11 plugin must find the exit() of display_loss.cpp.
target_link_options(chamberlain PRIVATE LINKER:--export-dynamic-symbol=exit)

if(NOT CHAMBERLAIN_LINT)
    file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
    qt_add_resources(app_gui manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR} FILES ${PROJECT_SOURCE_DIR}/README.md ${manual})
endif()
