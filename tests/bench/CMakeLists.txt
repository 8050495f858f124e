enable_language(CXX)
find_path(CGAL_INCLUDE_DIR CGAL/Barycentric_coordinates_2.h REQUIRED)

add_library(peer STATIC peer.cpp)
target_include_directories(peer SYSTEM PRIVATE ${CGAL_INCLUDE_DIR})
target_link_libraries(peer PRIVATE sphbary_static)
target_compile_features(peer PRIVATE cxx_std_17)
target_compile_options(peer PRIVATE -O3 -march=native)
target_compile_definitions(peer PRIVATE NDEBUG CGAL_DISABLE_GMP)

add_executable(bench main.c report.c old.c job.c kernels.c growth.c frames.c commands.c coasts.c)
target_link_libraries(bench PRIVATE sphbary_window peer ${CMAKE_DL_LIBS})
target_compile_definitions(bench PRIVATE PROGRAM="$<TARGET_FILE:sphbary>")
add_dependencies(bench sphbary)

# Release 1.0.0 comes from the repository's history, which a tarball lacks.
set(old_commit 71aa83adcb4d641636402bec54df27fa3caee24d)
set(old_source ${CMAKE_CURRENT_BINARY_DIR}/old/source)
set(old_build "")
if(NOT EXISTS ${old_source})
  execute_process(COMMAND git archive -o ${CMAKE_CURRENT_BINARY_DIR}/old.tar ${old_commit}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} RESULT_VARIABLE failed ERROR_QUIET)
  if(NOT failed)
    file(ARCHIVE_EXTRACT INPUT ${CMAKE_CURRENT_BINARY_DIR}/old.tar DESTINATION ${old_source})
  endif()
  file(REMOVE ${CMAKE_CURRENT_BINARY_DIR}/old.tar)
endif()
if(EXISTS ${old_source})
  set(old_build ${CMAKE_CURRENT_BINARY_DIR}/old/build)
  include(ExternalProject)
  ExternalProject_Add(old SOURCE_DIR ${CMAKE_CURRENT_SOURCE_DIR}/old BINARY_DIR ${old_build}
    CMAKE_ARGS -DOLD_SOURCE=${old_source} -DCMAKE_BUILD_TYPE=${CMAKE_BUILD_TYPE}
               -DCMAKE_C_COMPILER=${CMAKE_C_COMPILER} -DCMAKE_C_FLAGS=${CMAKE_C_FLAGS}
    BUILD_ALWAYS ON INSTALL_COMMAND "")
  add_dependencies(bench old)
endif()
target_compile_definitions(bench PRIVATE OLD_BUILD="${old_build}")
