if(SPHBARY_BENCH)
  add_executable(field_rate EXCLUDE_FROM_ALL field_rate.c)
  if(CMAKE_SYSTEM_PROCESSOR STREQUAL wasm32)
    target_link_libraries(field_rate PRIVATE ${WHOLE_CORE})
    target_link_options(field_rate PRIVATE -mexec-model=reactor LINKER:--strip-debug,-z,stack-size=2097152)
  else()
    target_link_libraries(field_rate PRIVATE sphbary_core)
  endif()
endif()
if(NOT SPHBARY_TESTS)
  return()
endif()

# Never built: it puts the module's files into compile_commands.json, for clang-tidy and editors.
file(GLOB module_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/web/module/*.c)
add_library(module_for_tools OBJECT EXCLUDE_FROM_ALL ${module_sources})
target_link_libraries(module_for_tools PRIVATE sphbary_core)

if(sanitizers OR NOT SPHBARY_PAGE)
  return()
endif()

# A new NAME.test.mjs is found by itself.
file(GLOB scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.test.mjs)
foreach(script IN LISTS scripts)
  get_filename_component(name ${script} NAME_WE)
  if(name STREQUAL firefox)
    set(kind rest DISPLAY)
  else()
    set(kind user)
  endif()
  sphbary_add_test(web/${name} ${kind} NEEDS sphbary
    COMMAND env SPHBARY=$<TARGET_FILE:sphbary> node ${CMAKE_CURRENT_SOURCE_DIR}/${script})
endforeach()
