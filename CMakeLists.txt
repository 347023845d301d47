cmake_minimum_required(VERSION 3.25)
project(Chamberlain VERSION 0.1.0 LANGUAGES CXX)

option(CHAMBERLAIN_WERROR "Treat compiler warnings as errors" OFF)
option(CHAMBERLAIN_TESTS "Build the tests and benchmarks" ON)
option(CHAMBERLAIN_LINT "Configure only to give clang-tidy one unit per target" OFF)
set(CHAMBERLAIN_SANITIZERS "" CACHE STRING "Value for -fsanitize=, such as address,undefined")

find_package(Qt6 6.4 REQUIRED COMPONENTS Core DBus Network SerialPort SerialBus Sql Widgets Charts Svg PrintSupport)
find_package(QCustomPlotQt6 REQUIRED)
find_package(tomlplusplus REQUIRED)
find_package(SQLite3 3.37 REQUIRED)
find_package(zstd REQUIRED)
find_package(Threads REQUIRED)

include(cmake/toolchain.cmake)
include(cmake/targets.cmake)
include(cmake/layers.cmake)

add_subdirectory(translations)
chamberlain_add_folders(devices widgets app)
chamberlain_check_layers()
add_subdirectory(packaging)

if(CHAMBERLAIN_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
