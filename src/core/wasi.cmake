# cmake --toolchain src/core/wasi.cmake builds the library and the core for WebAssembly.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR wasm32)
set(CMAKE_C_COMPILER clang)
set(CMAKE_C_COMPILER_TARGET wasm32-wasi)
# Every browser that has SIMD has the other three.
set(CMAKE_C_FLAGS_INIT "-msimd128 -mbulk-memory -mnontrapping-fptoint -msign-ext")
set(CMAKE_BUILD_TYPE_INIT MinSizeRel)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
set(CMAKE_PREFIX_PATH /usr /usr/local)
# Only llvm-ar can index these archives, and Clang comes without it. So they have no index on any
# machine, and are linked whole; the linker drops what is not used.
set(CMAKE_C_ARCHIVE_CREATE "<CMAKE_AR> qcS <TARGET> <OBJECTS>")
set(CMAKE_C_ARCHIVE_APPEND "<CMAKE_AR> qS <TARGET> <OBJECTS>")
set(CMAKE_C_ARCHIVE_FINISH "")
set(WHOLE_CORE -Wl,--whole-archive sphbary_core sphbary_static -Wl,--no-whole-archive)
