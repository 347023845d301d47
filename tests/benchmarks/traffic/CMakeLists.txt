chamberlain_benchmark(LINKS app_gui)
