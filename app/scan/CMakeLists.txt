chamberlain_library(LINKS app_station app_text)
