chamberlain_library(LINKS app_text devices_core SQLite::SQLite3 zstd::libzstd_shared)
