chamberlain_test(LINKS app_text)
