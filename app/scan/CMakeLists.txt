chamberlain_library(LINKS app_capture app_station app_text Qt6::SerialPort)
