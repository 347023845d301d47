chamberlain_library(LINKS devices_core Qt6::Sql zstd::libzstd_shared)
