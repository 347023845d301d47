chamberlain_library(LINKS app_history app_scan app_service app_station app_text)
chamberlain_program(chamberlain-cli)
