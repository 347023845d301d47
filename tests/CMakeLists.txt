find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(benchmark REQUIRED)
include(GoogleTest)

# Its other definitions differ from folder to folder, which rules out a shared precompiled header.
set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/bin)
include_directories(${PROJECT_SOURCE_DIR})

# The only code that depends on where the tree lies, so that ccache serves the rest to any checkout.
add_library(tests_paths STATIC paths.cpp)
target_link_libraries(tests_paths PUBLIC Qt6::Core)
target_compile_definitions(tests_paths PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}" BIN_DIR="${PROJECT_BINARY_DIR}/bin")

# Optimising test code takes longer than running it.
set(unoptimised -O0)
set(test_headers <gtest/gtest.h> <gmock/gmock.h> <rapidcheck.h> <QTemporaryDir>)
set(test_links GTest::gmock GTest::gtest rapidcheck)
chamberlain_precompiled_header(pch_tests LINKS Qt6::Core ${test_links} HEADERS ${CHAMBERLAIN_CORE_HEADERS} ${test_headers})
chamberlain_precompiled_header(pch_widget_tests LINKS Qt6::Widgets Qt6::Network Qt6::Test ${test_links}
    HEADERS ${CHAMBERLAIN_CORE_HEADERS} ${CHAMBERLAIN_WIDGET_HEADERS} ${test_headers} <QTest>)
target_compile_options(pch_tests PRIVATE ${unoptimised})
target_compile_options(pch_widget_tests PRIVATE ${unoptimised})

function(chamberlain_test_code target widgets)
    target_compile_options(${target} PRIVATE ${unoptimised})
    target_link_libraries(${target} PUBLIC tests_paths ${test_links})
    if(widgets)
        target_link_libraries(${target} PUBLIC Qt6::Widgets Qt6::Network Qt6::Test)
        target_precompile_headers(${target} REUSE_FROM pch_widget_tests)
    else()
        target_precompile_headers(${target} REUSE_FROM pch_tests)
    endif()
endfunction()

# Helpers that the tests of several folders share.
function(chamberlain_test_library)
    cmake_parse_arguments(ARG "WIDGETS" "" "LINKS" ${ARGN})
    chamberlain_folder_target(target sources)
    add_library(${target} STATIC ${sources})
    chamberlain_test_code(${target} ${ARG_WIDGETS})
    target_link_libraries(${target} PUBLIC ${ARG_LINKS})
endfunction()

# The test program of the current folder. NEEDS names programs that its tests start.
function(chamberlain_test)
    cmake_parse_arguments(ARG "WIDGETS" "" "LINKS;NEEDS" ${ARGN})
    chamberlain_folder_target(target sources)
    add_executable(${target} ${sources} ${PROJECT_SOURCE_DIR}/tests/main.cpp)
    chamberlain_test_code(${target} ${ARG_WIDGETS})
    target_link_libraries(${target} PRIVATE ${ARG_LINKS})
    if(ARG_NEEDS)
        add_dependencies(${target} ${ARG_NEEDS})
    endif()
    gtest_discover_tests(${target} NO_PRETTY_VALUES DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 180)
endfunction()

# The benchmark program of the current folder, which brings its own main(). It is built with the tests, and run
# only by ./dev bench.
add_custom_target(benchmarks)
function(chamberlain_benchmark)
    cmake_parse_arguments(ARG "" "" "LINKS;NEEDS" ${ARGN})
    chamberlain_folder_target(target sources)
    add_executable(${target} ${sources} main.cpp)
    target_link_libraries(${target} PRIVATE tests_paths benchmark::benchmark ${ARG_LINKS})
    if(ARG_NEEDS)
        add_dependencies(${target} ${ARG_NEEDS})
    endif()
    add_dependencies(benchmarks ${target})
endfunction()

chamberlain_add_folders(support devices widgets app end_to_end benchmarks fuzz)
