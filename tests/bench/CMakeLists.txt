enable_language(CXX)
find_path(CGAL_INCLUDE_DIR CGAL/Barycentric_coordinates_2.h REQUIRED)

add_library(peer STATIC peer.cpp)
target_include_directories(peer SYSTEM PRIVATE ${CGAL_INCLUDE_DIR})
target_compile_features(peer PRIVATE cxx_std_17)
target_compile_options(peer PRIVATE -O3 -march=native)
target_compile_definitions(peer PRIVATE NDEBUG CGAL_DISABLE_GMP)

add_executable(bench main.c report.c kernels.c frames.c commands.c)
target_link_libraries(bench PRIVATE sphbary_window peer)
target_compile_definitions(bench PRIVATE PROGRAM="$<TARGET_FILE:sphbary>")
add_dependencies(bench sphbary)
