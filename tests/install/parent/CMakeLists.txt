# A project that asks for fast mathematics in every way that reaches a subfolder.
cmake_minimum_required(VERSION 3.18)
project(parent C)

set(CMAKE_BUILD_TYPE Release)
set(CMAKE_C_FLAGS "-ffast-math -funsafe-math-optimizations")
set(CMAKE_C_FLAGS_RELEASE -Ofast)
set(CMAKE_SHARED_LINKER_FLAGS "-Ofast -ffast-math")
# CMake would drop a later plain repeat of the first two.
add_compile_options(-ffp-contract=on -fno-fast-math -ffast-math -ffinite-math-only -ffp-contract=fast)
add_link_options(-ffast-math)

enable_testing()
add_subdirectory(../../.. sphbary)
