/* Wavefront OBJ and Geomview OFF. Each face is a feature, and each vertex a direction from the
 * origin. */
#include "text_format.h"

#include "io/pattern.h"
#include "word_lines.h"

#include <string.h>

/* So that a small file of repeated indices cannot fill the memory. */
enum { MOST_CORNERS = 4000000 };

typedef struct {
    WordLines lines;
    GArray *points; /* Vec3 */
    GArray *features;
    size_t corners;
    double shortest, longest;
} Faces;

static bool read_point(Faces *faces, guint first, GError **error) {
    const WordLines *lines = &faces->lines;
    /* Commas separate words, so "0,6 0,8 0" would be read as the point 0 6 0. */
    if (lines->count > first + 3 && strchr(lines->line, ',') &&
        matches("^[^#]*\\d,\\d", lines->line))
        return refuse(error, "line %zu: \"%s\" has decimal commas, but a mesh needs decimal points",
                      lines->number, excerpt(lines->line).text);
    Vec3 point;
    if (!word_lines_numbers(lines, first, 3, XYZ(&point), error)) return false;
    g_array_append_val(faces->points, point);
    return true;
}

static bool add_corner(Faces *faces, GArray *ring, double index, const char *word, GError **error) {
    if (!(index >= 0 && index < faces->points->len && index == floor(index)))
        return refuse(error, "\"%s\" is not one of the %u vertices so far", excerpt(word).text,
                      faces->points->len);
    if (++faces->corners > MOST_CORNERS)
        return refuse(error, "the faces have more than the limit of %d corners", MOST_CORNERS);
    Vec3 point = g_array_index(faces->points, Vec3, (guint)index);
    faces->shortest = fmin(faces->shortest, vec3_length(point));
    faces->longest = fmax(faces->longest, vec3_length(point));
    if (!vec3_normalize(&point))
        return refuse(error, "vertex %s is the origin, which has no direction", excerpt(word).text);
    return ring_add(ring, vertex_from_direction(point), error);
}

/* OBJ counts from 1, or back from the end, and may add /texture/normal. OFF counts from 0. */
static bool read_face(Faces *faces, guint count, bool as_obj, const char *name, GError **error) {
    if (!features_have_room(faces->features, error)) return false;
    GArray *ring = ring_new();
    features_add_ring(faces->features, name, ring);
    for (guint k = 1; k <= count; k++) {
        char *word = k < faces->lines.count ? faces->lines.words[k] : NULL;
        double index;
        if (word && as_obj) word[strcspn(word, "/")] = '\0';
        if (!word_lines_numbers(&faces->lines, k, 1, &index, error)) return false;
        if (as_obj) index += index < 0 ? faces->points->len : -1.0;
        if (!add_corner(faces, ring, index, word, error))
            return word_lines_blame(&faces->lines, error);
    }
    return true;
}

static bool read_obj(Faces *faces, GError **error) {
    static const char *const APPEARANCE[] = {"vn",     "vt", "vp", "s", "mtllib",
                                             "usemtl", "l",  "p",  NULL};
    WordLines *lines = &faces->lines;
    g_autofree char *group = g_strdup("");
    while (word_lines_next(lines)) {
        const char *key = lines->words[0];
        if (strcmp(key, "o") == 0 || strcmp(key, "g") == 0) {
            replace_text(&group, g_strdup(g_strchug(lines->line + 1)));
        } else if (strcmp(key, "v") == 0 || strcmp(key, "f") == 0) {
            if (!(*key == 'v' ? read_point(faces, 1, error)
                              : read_face(faces, lines->count - 1, true, group, error)))
                return false;
        } else if (!g_strv_contains(APPEARANCE, key)) {
            return refuse(error,
                          "line %zu: the OBJ statement \"%s\" is not supported; export the mesh as "
                          "plain polygons",
                          lines->number, excerpt(key).text);
        }
    }
    return true;
}

static bool read_off(Faces *faces, GError **error) {
    WordLines *lines = &faces->lines;
    word_lines_next(lines);
    const char *keyword = lines->count > 0 ? lines->words[0] : "";
    if (strpbrk(keyword, "4n") || g_strv_contains((const char *const *)lines->words, "BINARY"))
        return refuse(
            error, "\"%s\" is not supported; export the mesh as plain OFF text in three dimensions",
            excerpt(lines->line).text);
    guint first = lines->count > 1;
    double counts[2];
    if (!first && !word_lines_next(lines))
        return refuse(error, "the OFF file ends before its counts");
    if (!word_lines_numbers(lines, first, 2, counts, error)) return false;
    while (faces->points->len < counts[0] && word_lines_next(lines))
        if (!read_point(faces, 0, error)) return false;
    while (word_lines_next(lines)) {
        double corners;
        if (!word_lines_numbers(lines, 0, 1, &corners, error) ||
            !read_face(faces, (guint)CLAMP(corners, 0, lines->count), false, "", error))
            return false;
    }
    return (faces->points->len == counts[0] && faces->features->len == counts[1]) ||
           refuse(error,
                  "the OFF header announces %g vertices and %g faces, but there are %u and %u",
                  counts[0], counts[1], faces->points->len, faces->features->len);
}

static bool list_faces(TextSource *source, GArray *features, bool (*read)(Faces *, GError **),
                       GError **error) {
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Vec3));
    Faces faces = {{.rest = source->text}, points, features, 0, INFINITY, 0};
    bool valid = read(&faces, error);
    word_lines_clear(&faces.lines);
    if (valid && faces.longest > 1.05 * faces.shortest)
        notice(source->notices,
               "the vertices lie from %.6g to %.6g away from the origin, and were read as "
               "directions from it",
               faces.shortest, faces.longest);
    return valid && (features->len > 0 ||
                     refuse(error, "the mesh has no faces. Add one, as in \"f 1 2 3\" for OBJ, or "
                                   "list the vertices in a table headed x,y,z"));
}

static bool list_obj(TextSource *source, GArray *features, GError **error) {
    return list_faces(source, features, read_obj, error);
}
static bool list_off(TextSource *source, GArray *features, GError **error) {
    return list_faces(source, features, read_off, error);
}

#define COMMENTS "^(?:\\s*+#.*+)*+\\s*+"

static bool is_obj(const char *text) {
    return text_opens_with(
        text, COMMENTS
        "(?-i:(?:mtllib|usemtl|o|g|s)\\b.*+\\s*+|#.*+\\s*+)*+(?-i:v)(?:[ \\t]+[-+.0-9e]+){3}");
}
static bool is_off(const char *text) {
    return text_opens_with(text,
                           COMMENTS "(?-i:(?:ST)?C?N?4?n?OFF)(?:\\s+(?:#|[0-9]+\\s+[0-9]|BINARY))");
}

const TextFormat OBJ_FORMAT = {is_obj, .list_features = list_obj};
const TextFormat OFF_FORMAT = {is_off, .list_features = list_off};
