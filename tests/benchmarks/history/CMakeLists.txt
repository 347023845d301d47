chamberlain_benchmark(LINKS app_history widgets_trend Qt6::Sql NEEDS chamberlain-cli)
# The window's own way from the history to a plot, without the rest of the window.
target_sources(tests_benchmarks_history PRIVATE ${PROJECT_SOURCE_DIR}/app/gui/history/frames.cpp)
