chamberlain_library(WIDGETS LINKS devices_core Qt6::Charts Qt6::Svg)
target_sources(widgets_controls PRIVATE ${PROJECT_SOURCE_DIR}/resources/gui.qrc)
