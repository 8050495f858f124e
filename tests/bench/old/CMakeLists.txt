# Release 1.0.0, by its own rules: its program, its benchmark, and a module with its kernels.
cmake_minimum_required(VERSION 3.18)
project(old LANGUAGES C CXX)

set(SPHBARY_APP ON CACHE BOOL "")
set(SPHBARY_BENCH ON CACHE BOOL "")
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
add_subdirectory(${OLD_SOURCE} release)

add_library(kernels MODULE kernels.c)
target_link_libraries(kernels PRIVATE sphbary_field)
# Its functions have the same names as ours.
target_link_options(kernels PRIVATE LINKER:--exclude-libs,ALL)
