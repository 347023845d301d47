# A folder is a target: devices/core is devices_core, and holds every source file below it.

# A target that exists to build one precompiled header, which others reuse.
function(chamberlain_precompiled_header name)
    cmake_parse_arguments(ARG "" "" "LINKS;HEADERS" ${ARGN})
    file(CONFIGURE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp CONTENT "")
    add_library(${name} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
    set_target_properties(${name} PROPERTIES AUTOMOC OFF AUTORCC OFF UNITY_BUILD OFF EXCLUDE_FROM_ALL ON)
    target_link_libraries(${name} PRIVATE ${ARG_LINKS})
    target_precompile_headers(${name} PRIVATE ${ARG_HEADERS})
endfunction()

set(CHAMBERLAIN_CORE_HEADERS
    <QByteArray> <QCoreApplication> <QDateTime> <QDir> <QFile> <QObject> <QString> <QStringList> <QTimer>
    <algorithm> <chrono> <deque> <expected> <functional> <map> <memory> <optional> <ranges> <span> <variant> <vector>)
set(CHAMBERLAIN_WIDGET_HEADERS
    <QApplication> <QBoxLayout> <QCheckBox> <QComboBox> <QDialog> <QLabel> <QLineEdit> <QMenu> <QPainter>
    <QPushButton> <QWidget>)
chamberlain_precompiled_header(pch_core LINKS Qt6::Core HEADERS ${CHAMBERLAIN_CORE_HEADERS})
chamberlain_precompiled_header(pch_widgets LINKS Qt6::Widgets
    HEADERS ${CHAMBERLAIN_CORE_HEADERS} ${CHAMBERLAIN_WIDGET_HEADERS})

function(chamberlain_folder_target name sources)
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
    string(REPLACE "/" "_" target ${folder})
    file(GLOB_RECURSE files CONFIGURE_DEPENDS *.cpp *.h)
    list(FILTER files EXCLUDE REGEX "/main\\.cpp$")
    set(${name} ${target} PARENT_SCOPE)
    set(${sources} ${files} PARENT_SCOPE)
endfunction()

# The library of the current folder. LINKS also says which folders it may include; WIDGETS allows Qt Widgets.
function(chamberlain_library)
    cmake_parse_arguments(ARG "WIDGETS" "" "LINKS" ${ARGN})
    chamberlain_folder_target(target sources)
    add_library(${target} STATIC ${sources})
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(${target} PUBLIC Qt6::Core ${ARG_LINKS})
    if(ARG_WIDGETS)
        target_link_libraries(${target} PUBLIC Qt6::Widgets)
        target_precompile_headers(${target} REUSE_FROM pch_widgets)
    else()
        target_precompile_headers(${target} REUSE_FROM pch_core)
    endif()
    set_property(GLOBAL APPEND PROPERTY CHAMBERLAIN_LIBRARIES ${target})
endfunction()

# A program made of the current folder's main.cpp and its library.
function(chamberlain_program name)
    chamberlain_folder_target(library sources)
    add_executable(${name} main.cpp ${ARGN})
    target_link_libraries(${name} PRIVATE ${library})
    target_compile_definitions(${name} PRIVATE CHAMBERLAIN_VERSION="${PROJECT_VERSION}")
endfunction()

# Adds each folder directly below the given ones that has a CMakeLists.txt.
function(chamberlain_add_folders)
    foreach(parent IN LISTS ARGN)
        file(GLOB lists CONFIGURE_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/${parent}/*/CMakeLists.txt)
        foreach(list IN LISTS lists)
            cmake_path(GET list PARENT_PATH folder)
            add_subdirectory(${folder})
        endforeach()
    endforeach()
endfunction()
