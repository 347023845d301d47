# A program that links `translations` has each .ts file of this folder as :/translations/chamberlain_LANG.qm.
if(CHAMBERLAIN_LINT)
    add_library(translations INTERFACE)
    return()
endif()

# Qt's LinguistTools package would find it too, but on Debian only by way of all of qt6-tools-dev.
find_program(LRELEASE NAMES lrelease lrelease-qt6 NAMES_PER_DIR HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.ts)
set(compiled)
foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    set(output ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    add_custom_command(OUTPUT ${output} DEPENDS ${source} VERBATIM
        COMMAND ${LRELEASE} -silent -nounfinished ${source} -qm ${output})
    list(APPEND compiled ${output})
endforeach()

add_library(translations OBJECT)
set_target_properties(translations PROPERTIES AUTOMOC OFF)
target_link_libraries(translations PRIVATE Qt6::Core)
qt_add_resources(translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
