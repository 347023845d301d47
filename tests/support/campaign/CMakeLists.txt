# Built like the product, optimised, since it runs for simulated weeks.
chamberlain_library(LINKS app_station tests_paths)
