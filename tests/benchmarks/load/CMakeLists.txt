chamberlain_benchmark(LINKS app_history app_station NEEDS chamberlain chamberlain-cli)
