# What `cmake --install` installs, and the Debian package of it.
include(GNUInstallDirs)
set(documents ${CMAKE_INSTALL_DATAROOTDIR}/doc/chamberlain)

install(TARGETS chamberlain chamberlain-cli chamberlain-pdf)
install(FILES chamberlain.desktop DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/applications)
install(FILES ../resources/icons/chamberlain.svg DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/icons/hicolor/scalable/apps)
# In the tree's own layout, so that the manual's links hold.
install(FILES ../README.md ../LICENSE copyright DESTINATION ${documents})
install(DIRECTORY ../docs DESTINATION ${documents})
install(DIRECTORY ../resources/sequences ../resources/stations DESTINATION ${documents}/resources)
install(FILES ../resources/demo.toml DESTINATION ${documents}/resources)

function(chamberlain_manual_page program summary)
    set(page ${CMAKE_CURRENT_BINARY_DIR}/${program}.1.gz)
    install(CODE "execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND
        \"${CMAKE_CURRENT_SOURCE_DIR}/make_manual_page\" \"$<TARGET_FILE:${program}>\" \"${summary}\" \"${page}\")")
    install(FILES ${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endfunction()
chamberlain_manual_page(chamberlain "watch, operate and record the equipment around a vacuum chamber")
chamberlain_manual_page(chamberlain-cli "read, record and operate vacuum equipment without a display")
set(page ${CMAKE_CURRENT_BINARY_DIR}/chamberlain-pdf.1.gz)
install(CODE "execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND gzip -9n
    INPUT_FILE \"${CMAKE_CURRENT_SOURCE_DIR}/chamberlain-pdf.1\" OUTPUT_FILE \"${page}\")")
install(FILES ${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

# The prefix is known only when installing: the package's is not the build's.
set(unit ${CMAKE_CURRENT_BINARY_DIR}/chamberlain-log@.service)
install(CODE "set(CMAKE_INSTALL_FULL_BINDIR \"\${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_BINDIR}\")
    configure_file(\"${CMAKE_CURRENT_SOURCE_DIR}/chamberlain-log@.service.in\" \"${unit}\" @ONLY)")
install(FILES ${unit} DESTINATION lib/systemd/system)

set(CPACK_GENERATOR DEB)
set(CPACK_SET_DESTDIR ON)
set(CPACK_INSTALL_PREFIX /usr)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_NAME chamberlain)
set(CPACK_PACKAGE_CONTACT "The Chamberlain developers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "supervises the equipment around a vacuum chamber")
set(CPACK_PACKAGE_DESCRIPTION "A desktop program and a command line to commission, watch, operate and record
TruPlasma Bipolar 4000 plasma supplies, COOLVAC cryopumps, Seren RF generators,
iseg EHQ high-voltage modules and Thyro-P power controllers.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "adduser, qt6-qpa-plugins, \
qt6-translations-l10n, fonts-inter, fonts-dejavu-core, tzdata")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS wireshark)
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${CMAKE_CURRENT_SOURCE_DIR}/postinst ${CMAKE_CURRENT_SOURCE_DIR}/prerm)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
include(CPack)
