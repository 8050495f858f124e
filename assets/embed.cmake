# cmake -DFUNCTION=name -DROOT=folder -DFILES=a,b -DOUTPUT=file.c -P embed.cmake
# Writes the C file that defines that function (see src/io/assets.h) for these files.
string(REPLACE "," ";" files "${FILES}")
set(code "#include <string.h>\n\nconst char *${FUNCTION}(const char *path);\nconst char *${FUNCTION}(const char *path) {\n    (void)path;\n")
foreach(name IN LISTS files)
  file(READ "${ROOT}/${name}" bytes HEX)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
  string(APPEND code "    if (strcmp(path, \"${name}\") == 0) {\n"
    "        static const unsigned char text[] = {${bytes}0};\n"
    "        return (const char *)text;\n    }\n")
endforeach()
file(WRITE "${OUTPUT}" "${code}    return NULL;\n}\n")
