find_library(MODBUS_LIBRARY modbus REQUIRED)
chamberlain_test(LINKS tests_support_process ${MODBUS_LIBRARY} NEEDS chamberlain-cli)
