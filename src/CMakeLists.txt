# sphbary_add_layer(FOLDER LIBRARY...) makes the library of a folder, which links only to what that
# folder may use.
function(sphbary_add_layer folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.c)
  list(FILTER sources EXCLUDE REGEX "/(cli/main|window/pool)\\.c$")
  add_library(sphbary_${folder} STATIC ${sources})
  target_include_directories(sphbary_${folder} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(sphbary_${folder} PUBLIC ${ARGN})
endfunction()

find_package(PkgConfig REQUIRED)
pkg_check_modules(GLIB REQUIRED IMPORTED_TARGET glib-2.0>=2.72)
pkg_check_modules(YAJL REQUIRED IMPORTED_TARGET yajl>=2.1)
# yajl.pc names the folder include/yajl, but YAJL's headers include each other as <yajl/NAME.h>.
foreach(folder IN LISTS YAJL_INCLUDE_DIRS)
  if(folder MATCHES "^(.+)/yajl/?$")
    set_property(TARGET PkgConfig::YAJL APPEND PROPERTY INTERFACE_INCLUDE_DIRECTORIES ${CMAKE_MATCH_1})
  endif()
endforeach()

sphbary_add_layer(io sphbary_core PkgConfig::GLIB PkgConfig::YAJL)
file(GLOB assets CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ../shaders/* web/page.html)
sphbary_embed(sphbary_io asset_text ${PROJECT_SOURCE_DIR} ${assets})

# The pool is a library of its own, so that tests of the core can have threads without the window.
add_library(sphbary_pool STATIC window/pool.c)
target_link_libraries(sphbary_pool PUBLIC sphbary_core PkgConfig::GLIB)

if(NOT SPHBARY_PROGRAM)
  return()
endif()

pkg_check_modules(CAIRO REQUIRED IMPORTED_TARGET pangocairo>=1.50 cairo-pdf>=1.16 cairo-ps cairo-svg gio-2.0)
pkg_check_modules(WINDOW REQUIRED IMPORTED_TARGET sdl2>=2.0.18 epoxy)
# MinGW's sdl2.pc asks for SDL's own main, and for a program without a console, which cannot print.
foreach(property INTERFACE_COMPILE_OPTIONS INTERFACE_LINK_OPTIONS INTERFACE_LINK_LIBRARIES)
  get_property(flags TARGET PkgConfig::WINDOW PROPERTY ${property})
  list(FILTER flags EXCLUDE REGEX "^-mwindows$|^-Dmain=|SDL2main[.a-z]*$")
  set_property(TARGET PkgConfig::WINDOW PROPERTY ${property} ${flags})
endforeach()
# SDL.h would bring in every x86 intrinsic, which takes longer to compile than most of our files.
set_property(TARGET PkgConfig::WINDOW APPEND PROPERTY INTERFACE_COMPILE_DEFINITIONS SDL_DISABLE_IMMINTRIN_H)
if(UNIX AND NOT APPLE)
  pkg_check_modules(XLIB IMPORTED_TARGET x11)
endif()

sphbary_add_layer(paint sphbary_io PkgConfig::CAIRO)
include(web/page.cmake)
sphbary_embed(sphbary_paint built_text ${PROJECT_BINARY_DIR} ${page_assets})

sphbary_add_layer(window sphbary_paint sphbary_pool PkgConfig::WINDOW)
if(XLIB_FOUND)
  target_compile_definitions(sphbary_window PRIVATE HAVE_XLIB)
  target_link_libraries(sphbary_window PRIVATE PkgConfig::XLIB)
endif()
sphbary_add_layer(cli sphbary_window)

add_executable(sphbary cli/main.c)
target_link_libraries(sphbary PRIVATE sphbary_cli)
sphbary_link_exactly(sphbary)
set_target_properties(sphbary PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
if(SPHBARY_INSTALL)
  install(TARGETS sphbary)
endif()
