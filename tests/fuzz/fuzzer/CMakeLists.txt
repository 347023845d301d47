# libFuzzer brings main(). Other builds only compile the entry points.
if(CHAMBERLAIN_SANITIZERS MATCHES "fuzzer")
    add_executable(tests_fuzz_fuzzer main.cpp)
    target_link_options(tests_fuzz_fuzzer PRIVATE -fsanitize=fuzzer)
else()
    add_library(tests_fuzz_fuzzer OBJECT main.cpp)
endif()
target_link_libraries(tests_fuzz_fuzzer PRIVATE tests_fuzz_targets)
