set(here ${CMAKE_CURRENT_SOURCE_DIR})

# This builds and installs a copy of its own, and runs the manual's examples with it.
sphbary_add_test(install rest DISPLAY USES page git c++ dpkg-shlibdeps file numpy ogr2ogr
  COMMAND bash ${here}/test.sh ${PROJECT_SOURCE_DIR})
set_tests_properties(install PROPERTIES TIMEOUT 1800)

# The library's tests under other compilers and flags, and what becomes of SDL's flags.
foreach(case clang gcc-fast-math clang-fast-math sdl-flags)
  string(REGEX MATCH ^clang compiler ${case})
  sphbary_add_test(toolchain/${case} rest USES ${compiler} COMMAND bash ${here}/toolchain.sh ${PROJECT_SOURCE_DIR} ${case})
endforeach()

sphbary_add_test(toolchain/wasm rest NEEDS sphbary USES page llvm-nm
  COMMAND bash ${here}/wasm.sh ${SPHBARY_MODULE_BUILD} ${PAGE_CLANG} ${PAGE_TARGET})

sphbary_add_test(toolchain/elsewhere rest USES page ninja
  COMMAND bash ${here}/elsewhere.sh ${PROJECT_SOURCE_DIR} ${PAGE_CLANG} ${PAGE_TARGET})

# What `./run` and the tests do where something optional is missing.
sphbary_add_test(run/packages user COMMAND bash ${here}/packages.sh ${PROJECT_SOURCE_DIR})
add_executable(two_commands two_commands.c)
target_link_libraries(two_commands PRIVATE testing_io)
sphbary_add_test(run/skips user NEEDS two_commands COMMAND bash ${here}/skips.sh $<TARGET_FILE:two_commands>)

# A build without the page differs only in embedding no built file, so the rest is not built again.
set(embed ${PROJECT_SOURCE_DIR}/assets/embed.cmake)
add_custom_command(OUTPUT no_page/assets.c DEPENDS ${embed} VERBATIM
  COMMAND ${CMAKE_COMMAND} -DFUNCTION=built_text -DFILES= -DOUTPUT=no_page/assets.c -P ${embed})
add_executable(sphbary_no_page ${PROJECT_SOURCE_DIR}/src/cli/main.c no_page/assets.c)
target_link_libraries(sphbary_no_page PRIVATE sphbary_cli)
sphbary_add_test(toolchain/no-page rest NEEDS sphbary_no_page
  COMMAND bash ${here}/no_page.sh ${PROJECT_SOURCE_DIR} $<TARGET_FILE:sphbary_no_page>)

sphbary_add_test(python rest NEEDS sphbary USES page chromium python-tools
  COMMAND bash ${PROJECT_SOURCE_DIR}/tests/python/test.sh ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
