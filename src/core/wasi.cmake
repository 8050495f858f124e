# The toolchain that builds the library and the core for WebAssembly. web/page.cmake gives it the
# Clang and the target that it has probed, and the places of cglm and stb.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR wasm32)
# Every browser that has SIMD has the other three.
set(CMAKE_C_FLAGS_INIT "-msimd128 -mbulk-memory -mnontrapping-fptoint -msign-ext")
if(CMAKE_C_COMPILER_TARGET STREQUAL wasm32-wasi)
  # A new Clang with an old C library: the target's name is deprecated, but nothing else works.
  string(APPEND CMAKE_C_FLAGS_INIT " -Wno-error=deprecated")
endif()
set(CMAKE_BUILD_TYPE_INIT MinSizeRel)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
# Only llvm-ar can index these archives, and Clang comes without it. So they have no index on any
# machine, and are linked whole; the linker drops what is not used.
set(CMAKE_C_ARCHIVE_CREATE "<CMAKE_AR> qcS <TARGET> <OBJECTS>")
set(CMAKE_C_ARCHIVE_APPEND "<CMAKE_AR> qS <TARGET> <OBJECTS>")
set(CMAKE_C_ARCHIVE_FINISH "")
set(WHOLE_CORE -Wl,--whole-archive sphbary_core sphbary_static -Wl,--no-whole-archive)
