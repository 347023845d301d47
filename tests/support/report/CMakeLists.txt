chamberlain_test_library()
