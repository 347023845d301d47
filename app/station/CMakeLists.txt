# Every folder of devices/, so that a new family needs no edit here.
file(GLOB device_targets CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/devices/*/CMakeLists.txt)
list(TRANSFORM device_targets REPLACE "^devices/(.*)/CMakeLists.txt$" "devices_\\1")

chamberlain_library(LINKS app_alarms app_capture app_history app_logging app_text ${device_targets})
target_link_libraries(app_station PRIVATE Qt6::DBus tomlplusplus::tomlplusplus)

# The lint configuration generates no code.
if(NOT CHAMBERLAIN_LINT)
    qt_add_resources(app_station demo_station PREFIX /station BASE ${PROJECT_SOURCE_DIR}/resources
        FILES ${PROJECT_SOURCE_DIR}/resources/demo.toml)
endif()
