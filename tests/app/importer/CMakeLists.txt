chamberlain_test(LINKS app_importer tests_support_process NEEDS chamberlain-cli)
target_sources(tests_app_importer PRIVATE ../history/fixture.cpp)
