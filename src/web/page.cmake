# Builds web/page.js, with the module and the shaders inside it, and web/page.css. Sets
# page_assets to their names in the build folder; it stays empty if a tool is missing.
set(page_assets "")
find_program(PAGE_CLANG clang)
find_program(PAGE_ESBUILD esbuild)
find_program(PAGE_GZIP gzip)
set(folder ${PROJECT_BINARY_DIR}/web)
set(PAGE_TARGET "" CACHE INTERNAL "")
set(SPHBARY_HAS_PAGE OFF CACHE INTERNAL "")
if(SPHBARY_PAGE AND PAGE_CLANG AND PAGE_ESBUILD AND PAGE_GZIP)
  file(WRITE ${folder}/probe.c "#include <stdlib.h>\nint main(void) { return rand(); }\n")
  # These are one target. Clang 22 warns of the older name, and older C libraries have only that.
  foreach(target wasm32-wasip1 wasm32-wasi)
    execute_process(COMMAND ${PAGE_CLANG} --target=${target} -o probe.wasm probe.c
      WORKING_DIRECTORY ${folder} RESULT_VARIABLE failed OUTPUT_QUIET ERROR_QUIET)
    if(NOT failed)
      set(PAGE_TARGET ${target} CACHE INTERNAL "")
      set(SPHBARY_HAS_PAGE ON CACHE INTERNAL "")
      break()
    endif()
  endforeach()
endif()
if(NOT SPHBARY_HAS_PAGE)
  message(STATUS "The web page is left out: it needs clang, lld, wasi-libc, libclang-rt-dev-wasm32 and esbuild")
  return()
endif()

set(web ${CMAKE_CURRENT_LIST_DIR})
set(SPHBARY_MODULE_BUILD ${folder}/module CACHE PATH "Where the page's module is built; builds may share it")
file(GLOB_RECURSE module_sources CONFIGURE_DEPENDS ${web}/module/* ${web}/../core/* ${web}/../coords/*
  ${PROJECT_SOURCE_DIR}/assets/lessons/* ${PROJECT_SOURCE_DIR}/assets/presets/*)
cmake_host_system_information(RESULT processors QUERY NUMBER_OF_LOGICAL_CORES)
# CMake cannot change the compiler of a build folder, so another Clang starts the module afresh.
set(compiler_record ${SPHBARY_MODULE_BUILD}/compiler.txt)
set(recorded "")
if(EXISTS ${compiler_record})
  file(READ ${compiler_record} recorded)
endif()
if(NOT recorded STREQUAL "${PAGE_CLANG} ${PAGE_TARGET}")
  file(REMOVE_RECURSE ${SPHBARY_MODULE_BUILD}/CMakeCache.txt ${SPHBARY_MODULE_BUILD}/CMakeFiles)
  file(WRITE ${compiler_record} "${PAGE_CLANG} ${PAGE_TARGET}")
endif()
# What is meant for this build's compiler must not reach the module's.
set(apart ${CMAKE_COMMAND} -E env --unset=CFLAGS --unset=LDFLAGS --unset=MAKEFLAGS
  CMAKE_GENERATOR=${CMAKE_GENERATOR} ${CMAKE_COMMAND})
add_custom_command(OUTPUT ${folder}/core.wasm.gz DEPENDS ${module_sources} VERBATIM
  COMMAND ${apart} -S ${PROJECT_SOURCE_DIR} -B ${SPHBARY_MODULE_BUILD} --log-level=WARNING
          -DCMAKE_TOOLCHAIN_FILE=${web}/../core/wasi.cmake -DSPHBARY_INSTALL=OFF -DSPHBARY_WERROR=${SPHBARY_WERROR}
          -DCMAKE_C_COMPILER=${PAGE_CLANG} -DCMAKE_C_COMPILER_TARGET=${PAGE_TARGET}
          -DCGLM_HEADERS=${CGLM_HEADERS} -DSTB_HEADERS=${STB_HEADERS}
          -DCMAKE_C_COMPILER_LAUNCHER=${CMAKE_C_COMPILER_LAUNCHER}
  COMMAND ${apart} --build ${SPHBARY_MODULE_BUILD} --parallel ${processors}
  COMMAND ${CMAKE_COMMAND} -E copy ${SPHBARY_MODULE_BUILD}/core.wasm ${folder}
  COMMAND ${PAGE_GZIP} -9fn ${folder}/core.wasm)

file(GLOB script_sources CONFIGURE_DEPENDS ${web}/script/* ${web}/page.css ${PROJECT_SOURCE_DIR}/shaders/*)
add_custom_command(OUTPUT ${folder}/page.js ${folder}/page.css DEPENDS ${script_sources} ${folder}/core.wasm.gz VERBATIM
  COMMAND ${CMAKE_COMMAND} -E env NODE_PATH=${folder} ${PAGE_ESBUILD} ${web}/script/main.ts --bundle --minify
          --target=es2020 --loader:.gz=base64 --loader:.vert=text --loader:.frag=text --log-level=warning --outfile=${folder}/page.js
  COMMAND ${PAGE_ESBUILD} ${web}/page.css --minify --log-level=warning --outfile=${folder}/page.css)
# With a target of its own, the page need not wait for the native libraries.
add_custom_target(sphbary_page DEPENDS ${folder}/page.js ${folder}/page.css)
add_dependencies(sphbary_paint sphbary_page)
set(page_assets web/page.js web/page.css)
