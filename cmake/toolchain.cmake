# Language level, warnings and build speed, the same for every target.

set(CMAKE_CXX_STANDARD 23)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(CHAMBERLAIN_LINT)
    # clang-tidy spends its time in Qt's headers, so it reads them once per target, not once per file.
    set(CMAKE_UNITY_BUILD ON)
    set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
    set(CMAKE_DISABLE_PRECOMPILE_HEADERS ON)
else()
    set(CMAKE_AUTOMOC ON)
    set(CMAKE_AUTORCC ON)
endif()

add_compile_definitions(QT_DISABLE_DEPRECATED_BEFORE=0x060400)
add_compile_options(-Wall -Wextra -Wconversion)
# Table rows name only the fields that differ from their defaults.
add_compile_options(-Wno-missing-field-initializers)
if(CHAMBERLAIN_WERROR)
    add_compile_options(-Werror)
endif()

if(CHAMBERLAIN_SANITIZERS)
    add_compile_options(-fsanitize=${CHAMBERLAIN_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    # QModbusPdu keeps an exception's code in an enumeration that has no room for it, and reads it in inline functions.
    add_compile_options(-fno-sanitize=enum)
    add_link_options(-fsanitize=${CHAMBERLAIN_SANITIZERS})
endif()

find_program(CCACHE ccache)
if(CCACHE AND NOT CHAMBERLAIN_LINT)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()

find_program(MOLD mold)
if(MOLD)
    add_link_options(-fuse-ld=mold)
endif()

if(CHAMBERLAIN_SANITIZERS MATCHES "thread" OR CHAMBERLAIN_LINT)
    add_subdirectory(${PROJECT_SOURCE_DIR}/tests/threads)
endif()
if(CHAMBERLAIN_SANITIZERS MATCHES "thread")
    link_libraries(tests_threads)
    # GCC warns that the sanitizer knows no fences, of which the standard library's headers have some.
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-tsan>)
endif()
