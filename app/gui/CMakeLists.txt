file(GLOB folders CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/widgets/*/CMakeLists.txt)
list(TRANSFORM folders REPLACE "^widgets/(.*)/CMakeLists.txt$" "widgets_\\1")
chamberlain_library(WIDGETS LINKS app_station app_history app_text ${folders})
chamberlain_program(chamberlain)
