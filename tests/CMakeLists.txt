find_package(PkgConfig REQUIRED)
pkg_check_modules(TESTING REQUIRED IMPORTED_TARGET cmocka jansson)

add_library(testing STATIC support/testing.c)
target_include_directories(testing PUBLIC . ../src)
target_compile_definitions(testing PUBLIC TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
target_link_libraries(testing PUBLIC sphbary_static PkgConfig::TESTING m)

# sphbary_add_tests(FOLDER LIBRARY NAME...) builds FOLDER/test_NAME.c for each name.
function(sphbary_add_tests folder library)
  foreach(name IN LISTS ARGN)
    add_executable(test_${name} ${folder}/test_${name}.c)
    target_link_libraries(test_${name} PRIVATE ${library})
    add_test(NAME ${folder}/${name} COMMAND test_${name})
    set_tests_properties(${folder}/${name} PROPERTIES TIMEOUT 900)
  endforeach()
endfunction()

sphbary_add_tests(coords testing reference properties validation)
