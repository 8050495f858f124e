find_package(PkgConfig REQUIRED)
pkg_check_modules(CGLM REQUIRED IMPORTED_TARGET cglm)
pkg_check_modules(GLIB REQUIRED IMPORTED_TARGET glib-2.0>=2.72)
pkg_check_modules(JANSSON REQUIRED IMPORTED_TARGET jansson>=2.11)
pkg_check_modules(CAIRO REQUIRED IMPORTED_TARGET pangocairo>=1.50 cairo-pdf>=1.16 cairo-svg)
pkg_check_modules(WINDOW REQUIRED IMPORTED_TARGET sdl2>=2.0.18 epoxy)
find_path(STB_INCLUDE_DIR stb_textedit.h PATH_SUFFIXES stb REQUIRED)

# One library for each folder, which links only to what that folder may use.
function(sphbary_add_layer folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.c)
  list(FILTER sources EXCLUDE REGEX "/(run_single|run_double|main)\\.c$")
  add_library(sphbary_${folder} STATIC ${sources})
  target_include_directories(sphbary_${folder} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(sphbary_${folder} PUBLIC ${ARGN})
endfunction()

sphbary_add_layer(scene sphbary_static PkgConfig::CGLM m)
sphbary_add_layer(io sphbary_scene PkgConfig::GLIB PkgConfig::JANSSON)
sphbary_add_layer(field sphbary_scene PkgConfig::GLIB)
sphbary_add_layer(measure sphbary_field)
sphbary_add_layer(draw sphbary_measure PkgConfig::CAIRO)
sphbary_add_layer(export sphbary_draw sphbary_io)
sphbary_add_layer(ui sphbary_draw PkgConfig::WINDOW)
target_include_directories(sphbary_ui SYSTEM PRIVATE ${STB_INCLUDE_DIR})
sphbary_add_layer(gl sphbary_draw sphbary_io PkgConfig::WINDOW)
sphbary_add_layer(viewer sphbary_export sphbary_gl sphbary_ui)
sphbary_add_layer(cli sphbary_viewer)

add_executable(sphbary cli/main.c)
target_link_libraries(sphbary PRIVATE sphbary_cli)
sphbary_link_exactly(sphbary)
set_target_properties(sphbary PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
if(SPHBARY_INSTALL)
  install(TARGETS sphbary)
endif()

sphbary_add_kernel(sphbary_field field/run_single.c)
sphbary_add_kernel(sphbary_field field/run_double.c)

file(GLOB assets CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
  ../assets/*.json ../assets/presets/*.json ../shaders/*)
list(JOIN assets "," asset_list)
list(TRANSFORM assets PREPEND ${PROJECT_SOURCE_DIR}/)
add_custom_command(OUTPUT assets.c VERBATIM
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DFILES=${asset_list} -DOUTPUT=assets.c
          -P ${PROJECT_SOURCE_DIR}/assets/embed.cmake
  DEPENDS ${assets} ../assets/embed.cmake)
target_sources(sphbary_io PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/assets.c)
