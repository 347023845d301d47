chamberlain_test(WIDGETS LINKS app_gui tests_support_process tests_support_report tests_support_widgets
    NEEDS chamberlain-cli chamberlain-pdf)
