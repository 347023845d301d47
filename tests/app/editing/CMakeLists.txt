chamberlain_test(LINKS app_editing)
