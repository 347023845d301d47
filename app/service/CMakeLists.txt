chamberlain_library(LINKS app_text devices_core)

# The lint configuration generates no code.
if(NOT CHAMBERLAIN_LINT)
    file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/sequences/*.seq)
    qt_add_resources(app_service example_sequences PREFIX /sequences BASE ${PROJECT_SOURCE_DIR}/resources/sequences
        FILES ${examples})
endif()
