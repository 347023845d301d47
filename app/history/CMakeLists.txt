chamberlain_library(LINKS app_text devices_core Qt6::Sql zstd::libzstd_shared)
