chamberlain_test(LINKS app_station tests_support_process Qt6::DBus NEEDS chamberlain-cli)
