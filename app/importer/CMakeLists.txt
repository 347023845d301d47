chamberlain_library(LINKS app_history app_text)
