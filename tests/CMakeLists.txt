find_package(PkgConfig REQUIRED)
pkg_check_modules(TESTING REQUIRED IMPORTED_TARGET cmocka jansson)

add_library(testing STATIC support/testing.c)
target_include_directories(testing PUBLIC . ../src)
target_compile_definitions(testing PUBLIC TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
target_link_libraries(testing PUBLIC sphbary_static PkgConfig::TESTING m)

# sphbary_add_tests(FOLDER LIBRARY NAME...) builds FOLDER/test_NAME.c for each name.
function(sphbary_add_tests folder library)
  set(environment G_SLICE=always-malloc G_DEBUG=fatal-warnings
    LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/leaks.txt:print_suppressions=0)
  if(folder STREQUAL window OR ARGN STREQUAL old_window)
    # Mesa unloads its driver before the leak check, whose reports then name no library.
    set(launcher xvfb-run -a -s "-screen 0 1920x1200x24 -noreset")
    list(APPEND environment ASAN_OPTIONS=detect_leaks=0)
  else()
    set(launcher ${CMAKE_CROSSCOMPILING_EMULATOR})
  endif()
  foreach(name IN LISTS ARGN)
    add_executable(test_${name} ${folder}/test_${name}.c)
    target_link_libraries(test_${name} PRIVATE ${library})
    add_test(NAME ${folder}/${name} COMMAND ${launcher} $<TARGET_FILE:test_${name}>)
    set_tests_properties(${folder}/${name} PROPERTIES TIMEOUT 900 ENVIRONMENT "${environment}")
    if(launcher)
      # Two xvfb-run at once can pick the same display.
      set_tests_properties(${folder}/${name} PROPERTIES RESOURCE_LOCK display)
    endif()
  endforeach()
endfunction()

sphbary_add_tests(coords testing reference families properties validation)
if(NOT SPHBARY_APP)
  return()
endif()

pkg_check_modules(X11 REQUIRED IMPORTED_TARGET x11)
add_library(app_testing STATIC support/scenes.c support/shell.c support/pixels.c window/driver.c)
target_compile_definitions(app_testing PRIVATE PROGRAM_FOLDER="${PROJECT_BINARY_DIR}")
target_link_libraries(app_testing PUBLIC testing sphbary_window PkgConfig::X11)
add_dependencies(app_testing sphbary)

sphbary_add_tests(scene app_testing scene expression link)
sphbary_add_tests(field app_testing field coast contour)
sphbary_add_tests(measure app_testing survey claims)
target_link_options(test_claims PRIVATE -Wl,--wrap=sphbary_eval_family_formula)
sphbary_add_tests(controller app_testing lessons author gestures handling grid_gestures)
sphbary_add_tests(io app_testing numbers formats tables texts geographic saving pictures vertex_names)
sphbary_add_tests(cli app_testing eval further render levels scales page pages themes slides gdal progress)
sphbary_add_tests(window app_testing picture teaching making files reading events keys focus widgets weights layout scale wayland export grid_panel background)
target_link_options(test_background PRIVATE -Wl,--wrap=sphbary_eval_family_formula)

# What was built, typed or saved with release 1.0.0 still works.
if(NOT SPHBARY_SANITIZE)
  sphbary_add_tests(release app_testing old_commands)
  sphbary_add_tests(release app_testing old_window)
  if(TARGET sphbary_shared)
    sphbary_add_tests(release "sphbary_shared;PkgConfig::TESTING;m;${CMAKE_DL_LIBS}" old_header)
  endif()
endif()

# This builds and installs a copy of its own, and runs the manual's examples with it.
if(NOT SPHBARY_SANITIZE)
  add_test(NAME install COMMAND xvfb-run -a -s "-screen 0 1280x800x24 -noreset"
    bash ${CMAKE_CURRENT_SOURCE_DIR}/install/test.sh ${PROJECT_SOURCE_DIR})
  set_tests_properties(install PROPERTIES TIMEOUT 1800 RESOURCE_LOCK display)
endif()

# The library's tests under other compilers and flags, and what becomes of SDL's flags.
if(NOT SPHBARY_SANITIZE)
  add_test(NAME toolchain/wasm COMMAND
    bash ${CMAKE_CURRENT_SOURCE_DIR}/install/wasm.sh ${PROJECT_BINARY_DIR}/web/module)
  # A build without the page differs only in embedding no built file, so the rest is not built again.
  add_custom_command(OUTPUT no_page/assets.c DEPENDS ../assets/embed.cmake VERBATIM
    COMMAND ${CMAKE_COMMAND} -DFUNCTION=built_text -DFILES= -DOUTPUT=no_page/assets.c
            -P ${PROJECT_SOURCE_DIR}/assets/embed.cmake)
  add_executable(sphbary_no_page ../src/cli/main.c no_page/assets.c)
  target_link_libraries(sphbary_no_page PRIVATE sphbary_cli)
  add_test(NAME toolchain/no-page COMMAND
    bash ${CMAKE_CURRENT_SOURCE_DIR}/install/no_page.sh ${PROJECT_SOURCE_DIR} $<TARGET_FILE:sphbary_no_page>)
  foreach(case clang gcc-fast-math clang-fast-math sdl-flags)
    add_test(NAME toolchain/${case} COMMAND
      bash ${CMAKE_CURRENT_SOURCE_DIR}/install/toolchain.sh ${PROJECT_SOURCE_DIR} ${case})
    set_tests_properties(toolchain/${case} PROPERTIES TIMEOUT 900)
  endforeach()
endif()
