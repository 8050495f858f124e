file(GLOB sources CONFIGURE_DEPENDS *.c)
add_executable(sphbary_module ${sources})
target_link_libraries(sphbary_module PRIVATE ${WHOLE_CORE})
set_target_properties(sphbary_module PROPERTIES OUTPUT_NAME core.wasm RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
# Stripping all would take the list of features, without which binaryen refuses SIMD. With the stack
# first, an overflow traps. The library's own calls let a script check its values.
target_link_options(sphbary_module PRIVATE -mexec-model=reactor
  LINKER:--strip-debug,--stack-first,-z,stack-size=2097152
  LINKER:--export=sphbary_polygon_create,--export=sphbary_eval_family,--export=sphbary_eval_gradient)
