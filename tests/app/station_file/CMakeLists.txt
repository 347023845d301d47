chamberlain_test(LINKS app_station)
