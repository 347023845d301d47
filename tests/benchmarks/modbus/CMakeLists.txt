find_library(MODBUS_LIBRARY modbus REQUIRED)
chamberlain_benchmark(LINKS devices_thyrop ${MODBUS_LIBRARY})
