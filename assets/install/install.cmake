# What is installed beside the program and the library, and the Debian package.
set(here ${CMAKE_CURRENT_LIST_DIR})

include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/sphbary)
write_basic_package_version_file(sphbary-config-version.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT sphbary NAMESPACE sphbary:: FILE sphbary-config.cmake DESTINATION ${package_folder})
install(FILES ${PROJECT_BINARY_DIR}/sphbary-config-version.cmake DESTINATION ${package_folder})

# Relative to the .pc file itself, so that `cmake --install --prefix` works.
file(RELATIVE_PATH include_from_pc ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(${here}/sphbary.pc.in sphbary.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/sphbary.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
install(FILES LICENSE TYPE DOC RENAME copyright)

if(TARGET sphbary)
  set(data ${CMAKE_INSTALL_DATADIR})
  install(FILES ${here}/sphbary.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${here}/sphbary.desktop DESTINATION ${data}/applications)
  install(FILES ${here}/sphbary.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
  install(FILES ${here}/completion.bash DESTINATION ${data}/bash-completion/completions RENAME sphbary)
  install(FILES README.md TYPE DOC)
  install(DIRECTORY docs TYPE DOC PATTERN *.sh EXCLUDE)
  # Fonts and GL drivers are loaded by name, which dpkg-shlibdeps cannot see.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-inter, fonts-stix, fonts-dejavu-core, libgl1, libgl1-mesa-dri")
  # For Wayland: its OpenGL, and a title bar under GNOME. GDAL reads GIS files and workbooks.
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libegl1, libdecor-0-plugin-1-cairo | libdecor-0-plugin-1, gdal-bin, ffmpeg")
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The sphbary authors")
set(CPACK_PACKAGE_DESCRIPTION "A viewer, a command line and a C library for generalised barycentric
coordinates of spherical polygons, with mean value and Wachspress weights.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
  OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
include(CPack)
