# One source file, compiled once for each instruction set; isa.h picks a copy at run time.
function(sphbary_add_kernel target source)
  set(flags_avx2 -mavx2 -mfma)
  set(flags_avx512 -mavx2 -mfma -mavx512f -mavx512dq)
  set(sets baseline)
  set(flags_baseline $<$<CONFIG:MinSizeRel>:-O3>)
  # Before version 14, GCC fuses a multiplication and an addition only under "fast".
  set(fusing $<$<C_COMPILER_ID:GNU>:-ffp-contract=fast>)
  include(CheckSymbolExists)
  check_symbol_exists(__x86_64__ "" SPHBARY_X86_64)
  # GCC on Windows cannot align the stack for wide registers, and a universal Apple binary
  # compiles each file for ARM too.
  if(SPHBARY_X86_64 AND NOT (WIN32 AND CMAKE_C_COMPILER_ID STREQUAL GNU)
     AND NOT CMAKE_OSX_ARCHITECTURES MATCHES arm64)
    list(APPEND sets avx2 avx512)
    target_compile_definitions(${target} PUBLIC $<BUILD_INTERFACE:SPHBARY_X86_KERNELS>)
  endif()
  get_filename_component(name ${source} NAME_WE)
  foreach(isa IN LISTS sets)
    set(copy ${CMAKE_CURRENT_BINARY_DIR}/kernels/${name}_${isa}.c)
    file(CONFIGURE OUTPUT ${copy} CONTENT
      "#define KERNEL_ISA ${isa}\n#include \"${CMAKE_CURRENT_SOURCE_DIR}/${source}\" // NOLINT\n")
    set_source_files_properties(${copy} PROPERTIES COMPILE_OPTIONS "${fusing};${flags_${isa}}")
    target_sources(${target} PRIVATE ${copy})
  endforeach()
endfunction()

# Users get a folder with the one public header, so that the others cannot shadow theirs.
configure_file(sphbary.h include/sphbary.h COPYONLY)

function(sphbary_add_library target kind)
  if(kind STREQUAL SHARED AND NOT WIN32)
    # The kernels are slow to compile, and only a DLL needs objects of its own.
    add_library(${target} SHARED $<TARGET_OBJECTS:sphbary_static>)
  else()
    add_library(${target} ${kind}
      cap.c crossing.c ears.c eval.c locate.c lonlat.c names.c polygon.c polyhedron.c)
    sphbary_add_kernel(${target} batch_kernel.c)
    sphbary_add_kernel(${target} gradient_kernel.c)
  endif()
  target_include_directories(${target} INTERFACE
    $<BUILD_INTERFACE:${CMAKE_CURRENT_BINARY_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_link_libraries(${target} PRIVATE m)
  set_target_properties(${target} PROPERTIES OUTPUT_NAME sphbary POSITION_INDEPENDENT_CODE ON)
endfunction()

sphbary_add_library(sphbary_static STATIC)
add_library(sphbary::sphbary ALIAS sphbary_static)

if(SPHBARY_INSTALL)
  sphbary_add_library(sphbary_shared SHARED)
  set_target_properties(sphbary_shared PROPERTIES EXPORT_NAME sphbary
    VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR} DEFINE_SYMBOL SPHBARY_BUILDING_SHARED)
  sphbary_link_exactly(sphbary_shared)
  set_target_properties(sphbary_static PROPERTIES EXPORT_NAME static)
  install(TARGETS sphbary_shared sphbary_static EXPORT sphbary)
  install(FILES sphbary.h TYPE INCLUDE)
endif()

# For the Python package: the library under one name on every system, which setup.py copies.
if(SPHBARY_FOR_PYTHON)
  sphbary_add_library(sphbary_python SHARED)
  set_target_properties(sphbary_python PROPERTIES PREFIX "" OUTPUT_NAME libsphbary SUFFIX .so
    DEFINE_SYMBOL SPHBARY_BUILDING_SHARED)
  sphbary_link_exactly(sphbary_python)
  install(TARGETS sphbary_python LIBRARY DESTINATION . RUNTIME DESTINATION .)
endif()
