chamberlain_library(LINKS devices_core Qt6::Network Qt6::SerialBus)
