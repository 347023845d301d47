chamberlain_library()
