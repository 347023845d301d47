chamberlain_library(LINKS app_text devices_core Threads::Threads)
