chamberlain_test(LINKS app_scan)
