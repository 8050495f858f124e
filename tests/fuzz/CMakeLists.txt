# Each folder of seeds has a fuzzer, NAME.c.
file(GLOB names CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/seeds seeds/*)
foreach(name IN LISTS names)
  add_executable(fuzz_${name} ${name}.c loading.c)
  target_link_libraries(fuzz_${name} PRIVATE sphbary_io)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  # A short seeded pass. New inputs go to the first folder, so the seeds stay as they are.
  file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/corpus/${name})
  sphbary_add_test(fuzz/${name} rest NEEDS fuzz_${name} COMMAND $<TARGET_FILE:fuzz_${name}>
    -seed=1 -runs=5000 -max_len=1024 corpus/${name} ${CMAKE_CURRENT_SOURCE_DIR}/seeds/${name})
endforeach()
