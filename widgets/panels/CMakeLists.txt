# A panel may use its family's pure functions, so every folder of devices/ is linked.
file(GLOB families CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/devices/*/CMakeLists.txt)
list(TRANSFORM families REPLACE "^devices/(.*)/CMakeLists.txt$" "devices_\\1")
list(REMOVE_ITEM families devices_links devices_simulation)
chamberlain_library(WIDGETS LINKS widgets_controls ${families})
