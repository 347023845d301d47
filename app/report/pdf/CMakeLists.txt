chamberlain_library(LINKS app_report Qt6::Gui)
chamberlain_program(chamberlain-pdf)
add_dependencies(chamberlain chamberlain-pdf)
add_dependencies(chamberlain-cli chamberlain-pdf)
