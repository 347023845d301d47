chamberlain_library(WIDGETS LINKS widgets_controls QCustomPlotQt6::QCustomPlotQt6 Qt6::Svg)
