chamberlain_test(LINKS app_service)
