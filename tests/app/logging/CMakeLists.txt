chamberlain_test(LINKS app_logging)
