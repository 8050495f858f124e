# How tests are declared. Every test has a build target, which makes all that it needs and no more:
# the test FOLDER/NAME has the target test-FOLDER-NAME. `./run test` builds the targets of the tests
# that it is about to run.
#
# Every test also has one of three labels:
#   quick  needs no program, display or browser
#   user   the rest of `./run test`
#   rest   only in `./run test all`
# Those that ThreadSanitizer runs have the label threads.

# sphbary_add_test(NAME LABEL [DISPLAY] [NEEDS target...] [USES name...] COMMAND word...)
# With DISPLAY, the test gets an X server of its own. USES names the optional programs without which
# it is skipped; support/have.sh looks for them.
function(sphbary_add_test name label)
  cmake_parse_arguments(PARSE_ARGV 2 test DISPLAY "" "NEEDS;USES;COMMAND")
  set(tests ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
  string(REPLACE / - target test-${name})
  if(NOT TARGET ${target})
    add_custom_target(${target})
  endif()
  if(test_NEEDS)
    add_dependencies(${target} ${test_NEEDS})
  endif()
  set(environment G_SLICE=always-malloc SPHBARY_HAS_PAGE=${SPHBARY_HAS_PAGE}
    LSAN_OPTIONS=suppressions=${tests}/leaks.txt:print_suppressions=0
    TSAN_OPTIONS=suppressions=${tests}/threads/suppressions.txt:halt_on_error=1:report_mutex_bugs=0:detect_deadlocks=0)
  if(test_DISPLAY)
    list(PREPEND test_COMMAND bash ${tests}/support/with_display.sh)
    list(APPEND test_USES Xvfb xdotool)
    # Mesa unloads its driver before the leak check, whose reports then name no library.
    list(APPEND environment ASAN_OPTIONS=detect_leaks=0)
  endif()
  add_test(NAME ${name} COMMAND bash ${tests}/support/run_test.sh ${name} ${test_USES} -- ${test_COMMAND})
  set_tests_properties(${name} PROPERTIES LABELS ${label} TIMEOUT 900 SKIP_RETURN_CODE 77 ENVIRONMENT "${environment}")
endfunction()

# sphbary_wrap_options(VARIABLE SOURCE) gives the options that link each __wrap_FUNCTION of the
# source between that function and its callers.
function(sphbary_wrap_options variable source)
  file(STRINGS ${source} lines REGEX "__wrap_")
  string(REGEX MATCHALL "__wrap_[a-z][a-z0-9_]*" options "${lines}")
  list(TRANSFORM options REPLACE "^__wrap_" "LINKER:--wrap=")
  set(${variable} ${options} PARENT_SCOPE)
endfunction()

# sphbary_add_c_tests(PATTERN LABEL [DISPLAY] [NEEDS target...] [USES name...] LINK library...)
# Makes each file FOLDER/test_NAME.c that matches the pattern into the test FOLDER/NAME, unless an
# earlier call has taken it.
function(sphbary_add_c_tests pattern label)
  cmake_parse_arguments(PARSE_ARGV 2 test "" "" LINK)
  file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${pattern})
  foreach(source IN LISTS sources)
    string(REGEX REPLACE "/test_(.*)\\.c$" "/\\1" name ${source})
    string(REPLACE / - target test-${name})
    if(TARGET ${target})
      continue()
    endif()
    add_executable(${target} ${source})
    target_link_libraries(${target} PRIVATE ${test_LINK})
    sphbary_wrap_options(wrappers ${source})
    target_link_options(${target} PRIVATE ${wrappers})
    sphbary_add_test(${name} ${label} ${test_UNPARSED_ARGUMENTS}
      COMMAND ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:${target}>)
    # Only for our own programs: Firefox would die of GTK's warnings.
    set_property(TEST ${name} APPEND PROPERTY ENVIRONMENT G_DEBUG=fatal-warnings)
  endforeach()
endfunction()
