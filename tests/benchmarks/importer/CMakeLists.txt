chamberlain_benchmark(NEEDS chamberlain-cli)
