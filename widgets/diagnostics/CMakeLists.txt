chamberlain_library(WIDGETS LINKS widgets_controls Qt6::Charts)
