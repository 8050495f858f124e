# A new FOLDER/test_NAME.c is found by itself. Its folder decides what it links and when it runs.
include(add_test.cmake)
find_package(PkgConfig REQUIRED)
pkg_check_modules(TESTING REQUIRED IMPORTED_TARGET cmocka jansson)

# The library.
add_library(testing STATIC support/testing.c)
target_include_directories(testing PUBLIC . ../src)
target_compile_definitions(testing PUBLIC TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
target_link_libraries(testing PUBLIC sphbary_static PkgConfig::TESTING m)
sphbary_add_c_tests(coords/test_*.c quick LINK testing)
if(NOT SPHBARY_APP)
  return()
endif()

# The core alone.
sphbary_add_c_tests(base/test_*.c quick LINK testing sphbary_core)

# The readers, and those tests of the core that read presets, lessons or scenes through them.
add_library(testing_io STATIC support/json.c support/scenes.c support/shell.c)
target_compile_definitions(testing_io PRIVATE PROGRAM_FOLDER="${PROJECT_BINARY_DIR}")
target_link_libraries(testing_io PUBLIC testing sphbary_io)
sphbary_add_c_tests(io/test_*.c quick LINK testing_io)
sphbary_add_c_tests(shaders/test_*.c quick LINK testing_io)
foreach(folder scene field measure controller controls)
  sphbary_add_c_tests(${folder}/test_*.c quick LINK testing_io sphbary_pool)
endforeach()

# The web page's C, natively, with a stand-in for the browser.
file(GLOB module_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/web/module/*.c)
set_source_files_properties(${module_sources} PROPERTIES COMPILE_OPTIONS "-include;module/entries.h")
add_library(testing_module STATIC module/browser.c ${module_sources})
target_link_libraries(testing_module PUBLIC testing_io)
sphbary_add_c_tests(module/test_*.c quick LINK testing_module)
if(NOT SPHBARY_PROGRAM)
  return()
endif()

# The program, with no display.
add_library(testing_paint STATIC support/pixels.c)
target_link_libraries(testing_paint PUBLIC testing_io sphbary_paint)
sphbary_add_c_tests(cli/test_*.c user NEEDS sphbary LINK testing_paint sphbary_window)

# The window.
pkg_check_modules(X11 REQUIRED IMPORTED_TARGET x11)
add_library(testing_window STATIC window/driver.c)
target_link_libraries(testing_window PUBLIC testing_paint sphbary_window PkgConfig::X11)
sphbary_add_c_tests(window/test_wayland.c rest DISPLAY NEEDS sphbary USES sway grim LINK testing_window)
sphbary_add_c_tests(window/test_background.c user DISPLAY NEEDS sphbary USES page LINK testing_window)
sphbary_add_c_tests(window/test_*.c user DISPLAY NEEDS sphbary LINK testing_window)

# These run threads, and so are run again under ThreadSanitizer.
set_property(TEST field/pool field/coast cli/films window/background window/export APPEND PROPERTY LABELS threads)
add_subdirectory(threads)
if(sanitizers)
  return()
endif()

# What was built, typed or saved with an earlier release still works.
sphbary_add_c_tests(release/test_*window.c user DISPLAY NEEDS sphbary LINK testing_window)
sphbary_add_c_tests(release/test_*commands.c user NEEDS sphbary LINK testing_paint)
if(TARGET sphbary_shared)
  sphbary_add_c_tests(release/test_*header.c user LINK sphbary_shared PkgConfig::TESTING m ${CMAKE_DL_LIBS})
endif()

# The reference values are what their generators make.
foreach(name cases families)
  sphbary_add_test(data/${name} rest USES mpmath COMMAND bash -o pipefail -c
    "cd \"$0\" && /usr/bin/python3 -B make_${name}.py cases.json | cmp - ${name}.json" ${CMAKE_CURRENT_SOURCE_DIR}/data)
endforeach()

add_subdirectory(install)

# A test that no rule above has taken must not go unnoticed.
file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */test_*.c)
foreach(source IN LISTS sources)
  string(REGEX REPLACE "(.*)/test_(.*)\\.c$" "test-\\1-\\2" target ${source})
  if(SPHBARY_INSTALL AND NOT TARGET ${target})
    message(FATAL_ERROR "tests/${source} is not built: add its folder to tests/CMakeLists.txt")
  endif()
endforeach()
