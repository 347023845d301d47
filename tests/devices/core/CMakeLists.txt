chamberlain_test(LINKS devices_core)
