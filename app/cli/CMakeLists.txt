chamberlain_library(LINKS app_text)
