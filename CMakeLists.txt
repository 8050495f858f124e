cmake_minimum_required(VERSION 3.18)

file(STRINGS src/coords/sphbary.h version_line REGEX "define SPHBARY_VERSION ")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version_line}")
project(sphbary VERSION ${version} LANGUAGES C DESCRIPTION "Spherical barycentric coordinates")

# Inside another project, only the library is wanted.
string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" top_level)
option(SPHBARY_APP "Build the viewer and the command line" ${top_level})
option(SPHBARY_PROGRAM "With this off, SPHBARY_APP builds only the core and the readers" ON)
option(SPHBARY_PAGE "Build the web page, if its tools are there" ON)
option(SPHBARY_INSTALL "Add the install rules" ${top_level})
option(SPHBARY_FOR_PYTHON "Install the library as the Python package holds it" OFF)
option(SPHBARY_TESTS "Build the tests" OFF)
option(SPHBARY_BENCH "Build the benchmark" OFF)
option(SPHBARY_WERROR "Treat warnings as errors" OFF)
option(SPHBARY_SANITIZE "Build with ASan and UBSan" OFF)
option(SPHBARY_SANITIZE_THREADS "Build with ThreadSanitizer instead; needs SPHBARY_TESTS" OFF)
option(SPHBARY_FUZZ "Build the fuzzers too; needs Clang, SPHBARY_TESTS and SPHBARY_SANITIZE" OFF)

if(top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_EXPORT_COMPILE_COMMANDS ${top_level})
include(GNUInstallDirs)

add_compile_options(
  -Wall -Wextra -Wshadow -Wconversion -Wno-sign-conversion -Wformat=2 -Wundef -Wvla
  "$<$<COMPILE_LANGUAGE:C>:-Wpedantic;-Wstrict-prototypes;-Wmissing-prototypes>"
  $<$<BOOL:${SPHBARY_WERROR}>:-Werror>)
if(CMAKE_C_COMPILER_ID MATCHES Clang)
  # Its -Wconversion would refuse assert(!"why"). Clang 19's would also refuse 0.5 * STEPS after
  # enum { STEPS = 8 }, although in C such a constant is a plain int.
  add_compile_options(-Wno-string-conversion -Wno-enum-float-conversion)
endif()
if(MINGW)
  # Its isfinite and isnan pass every double as a float, in a branch that is never taken.
  add_compile_options(-Wno-float-conversion)
endif()

# The code needs NaN and exact rounding, whatever a parent project or CFLAGS asks for. Clang fuses
# only within an expression, or two inlined copies of a kernel would round differently; it warns
# unless that is said first. SHELL keeps CMake from dropping a flag that the parent also gave.
if(CMAKE_C_COMPILER_ID MATCHES Clang)
  add_compile_options("SHELL:-ffp-contract=on -fno-fast-math -fno-math-errno")
else()
  add_compile_options("SHELL:-fno-fast-math -fno-math-errno")
endif()

# Linking with -Ofast or -ffast-math adds crtfastmath.o, which makes the whole process flush
# subnormal numbers to zero. These undo that, and as "libraries" they follow all other flags.
function(sphbary_link_exactly target)
  target_link_libraries(${target} PRIVATE -O3 -fno-fast-math -fno-unsafe-math-optimizations)
endfunction()

set(sanitizers "")
if(SPHBARY_SANITIZE)
  set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
elseif(SPHBARY_SANITIZE_THREADS)
  set(sanitizers -fsanitize=thread)
endif()
if(sanitizers)
  add_compile_options(${sanitizers} -fno-omit-frame-pointer)
  add_compile_definitions(SPHBARY_SANITIZE)
  add_link_options(${sanitizers})
  if(SPHBARY_FUZZ)
    add_compile_options(-fsanitize=fuzzer-no-link)
  endif()
endif()

add_subdirectory(src/coords)
if(SPHBARY_APP)
  add_subdirectory(src/core)
endif()
if(CMAKE_SYSTEM_PROCESSOR STREQUAL wasm32)
  add_subdirectory(src/web/module)
elseif(SPHBARY_APP)
  add_subdirectory(src)
endif()
if(SPHBARY_INSTALL)
  include(assets/install/install.cmake)
endif()
if(SPHBARY_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(SPHBARY_FUZZ)
  add_subdirectory(tests/fuzz)
endif()
if(SPHBARY_BENCH AND NOT CMAKE_SYSTEM_PROCESSOR STREQUAL wasm32)
  add_subdirectory(tests/bench)
endif()
if(SPHBARY_APP AND SPHBARY_PROGRAM AND (SPHBARY_TESTS OR SPHBARY_BENCH))
  add_subdirectory(tests/web)
endif()
