chamberlain_test(LINKS tests_support_process NEEDS chamberlain-cli)
