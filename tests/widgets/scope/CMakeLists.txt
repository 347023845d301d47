chamberlain_test(WIDGETS LINKS widgets_scope)
