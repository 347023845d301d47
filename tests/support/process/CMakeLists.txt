chamberlain_test_library(LINKS Qt6::Network)
