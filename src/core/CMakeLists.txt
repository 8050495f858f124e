# Only these two libraries' headers are in reach, and they work for any target.
find_path(CGLM_HEADERS cglm/ease.h REQUIRED NO_CMAKE_FIND_ROOT_PATH)
find_path(STB_HEADERS stb_ds.h PATH_SUFFIXES stb REQUIRED NO_CMAKE_FIND_ROOT_PATH)
file(COPY ${CGLM_HEADERS}/cglm DESTINATION include)
if(CMAKE_SYSTEM_PROCESSOR STREQUAL wasm32)
  # stb's folder may also hold the host's C headers.
  file(COPY ${STB_HEADERS}/stb_ds.h DESTINATION include)
  set(STB_HEADERS "")
endif()

# sphbary_embed(TARGET FUNCTION ROOT FILE...) defines a function that gives the text of these files.
function(sphbary_embed target function root)
  list(JOIN ARGN "," names)
  list(TRANSFORM ARGN PREPEND ${root}/ OUTPUT_VARIABLE paths)
  add_custom_command(OUTPUT ${function}/assets.c VERBATIM
    COMMAND ${CMAKE_COMMAND} -DFUNCTION=${function} -DROOT=${root} -DFILES=${names} -DOUTPUT=${function}/assets.c
            -P ${PROJECT_SOURCE_DIR}/assets/embed.cmake
    DEPENDS ${paths} ${PROJECT_SOURCE_DIR}/assets/embed.cmake)
  target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${function}/assets.c)
endfunction()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
list(FILTER sources EXCLUDE REGEX "/(run_single|run_double|run_steepness|[a-z]*_kernel)\\.c$")
add_library(sphbary_core STATIC ${sources})
sphbary_add_kernel(sphbary_core field/run_single.c)
sphbary_add_kernel(sphbary_core field/run_double.c)
sphbary_add_kernel(sphbary_core field/run_steepness.c)
sphbary_add_kernel(sphbary_core field/coast/sum_kernel.c)
sphbary_add_kernel(sphbary_core field/coast/columns_kernel.c)
sphbary_add_kernel(sphbary_core base/expression_kernel.c)
file(GLOB built_ins CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/assets
  ${PROJECT_SOURCE_DIR}/assets/lessons/*.json ${PROJECT_SOURCE_DIR}/assets/presets/*.json)
sphbary_embed(sphbary_core built_in_text ${PROJECT_SOURCE_DIR}/assets ${built_ins})
target_include_directories(sphbary_core PUBLIC ..)
target_include_directories(sphbary_core SYSTEM PUBLIC ${CMAKE_CURRENT_BINARY_DIR}/include ${STB_HEADERS})
target_link_libraries(sphbary_core PUBLIC sphbary_static m)
if(SPHBARY_SANITIZE)
  # stb_ds, which is compiled in this file, declares its blocks of strings 8 bytes long and allocates
  # more. ASan still checks them against what was allocated.
  set_source_files_properties(base/memory.c PROPERTIES COMPILE_OPTIONS -fno-sanitize=bounds)
endif()
