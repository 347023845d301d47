# Goes into every program of a build with the thread sanitizer. cmake/toolchain.cmake adds this folder.
add_library(tests_threads OBJECT handovers.cpp)
target_link_libraries(tests_threads PRIVATE Qt6::Core)
set_target_properties(tests_threads PROPERTIES AUTOMOC OFF AUTORCC OFF)

# The linker sends our calls of these functions through the wrappers.
file(STRINGS handovers.cpp wrapped REGEX "\"_ZN")
list(TRANSFORM wrapped REPLACE ".*\"(.*)\"" "LINKER:--wrap=\\1")
target_link_options(tests_threads INTERFACE ${wrapped}
    LINKER:--export-dynamic-symbol=__tsan_default_suppressions LINKER:--export-dynamic-symbol=clone)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS handovers.cpp)
