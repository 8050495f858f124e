# These two are declared in every build, so that clang-tidy sees them.
pkg_check_modules(GLIB REQUIRED IMPORTED_TARGET glib-2.0)
add_library(glib_for_tsan OBJECT EXCLUDE_FROM_ALL glib_for_tsan.c)
target_link_libraries(glib_for_tsan PRIVATE PkgConfig::GLIB)
# GNU ld refuses a hidden wrapper if a shared library, such as Pango, calls the same function.
set_target_properties(glib_for_tsan PROPERTIES C_VISIBILITY_PRESET default)
add_executable(race EXCLUDE_FROM_ALL race.c)
target_link_libraries(race PRIVATE sphbary_pool)
if(NOT SPHBARY_SANITIZE_THREADS)
  return()
endif()

# Whatever can start a thread links the pool, and so gets the wrappers.
sphbary_wrap_options(options glib_for_tsan.c)
add_dependencies(sphbary_pool glib_for_tsan)
target_sources(sphbary_pool INTERFACE $<TARGET_OBJECTS:glib_for_tsan>)
target_link_options(sphbary_pool INTERFACE ${options})

sphbary_add_test(threads/race threads NEEDS race COMMAND $<TARGET_FILE:race>)
set_tests_properties(threads/race PROPERTIES PASS_REGULAR_EXPRESSION "ThreadSanitizer: data race .* in write_unguarded")
