chamberlain_library(LINKS app_service app_snapshots)

# pdf/ is a target of its own, so that the command line does not load Qt's GUI libraries.
get_target_property(sources app_report SOURCES)
list(FILTER sources EXCLUDE REGEX "/report/pdf/")
set_property(TARGET app_report PROPERTY SOURCES ${sources})
add_subdirectory(pdf)
