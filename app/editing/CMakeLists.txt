chamberlain_library(LINKS app_scan app_station app_text)
