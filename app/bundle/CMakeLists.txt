find_package(LibArchive REQUIRED)
chamberlain_library(LINKS app_alarms app_capture app_history app_logging app_snapshots app_station Qt6::SerialPort)
target_link_libraries(app_bundle PRIVATE LibArchive::LibArchive)
