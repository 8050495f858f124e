/* The embedded scene in a PDF: an uncompressed stream, added as an incremental update (ISO
 * 32000-1, §7.5.6). What Cairo wrote stays as it is. After it come the stream, a second
 * cross-reference section that lists it, and a trailer that points back to the first section.
 *
 * Only the trailer refers to the stream. A document that includes the figure therefore gains
 * neither the scene nor an attachment. */
#include "embedded_scene.h"
#include "io/pattern.h"

#include <string.h>

#define END_MARK "%%EOF"

typedef struct {
    size_t place;   /* of the last cross-reference section */
    size_t objects; /* and so the first free number */
    bool is_table;  /* or a stream, which Cairo writes from 1.18 on */
} Trailer;

/* Returns the references to the catalogue and the information, which the next trailer must repeat;
 * or null if the PDF is not understood. */
static char *read_trailer(const GString *pdf, Trailer *trailer) {
    const char *end = pdf->str + pdf->len;
    const char *last = end; /* the text after all that is binary */
    while (last > pdf->str && end - last < 64 && last[-1] && (guchar)last[-1] < 0x80) last--;
    g_autofree char *place = pattern_find("startxref\\s+(\\d+)", last);
    trailer->place = place ? g_ascii_strtoull(place, NULL, 10) : pdf->len;
    if (trailer->place >= pdf->len) return NULL;
    g_autofree char *section = g_utf8_make_valid(pdf->str + trailer->place, -1);
    g_autofree char *objects = pattern_find("/Size\\s+(\\d+)", section);
    trailer->objects = objects ? g_ascii_strtoull(objects, NULL, 10) : 0;
    trailer->is_table = g_str_has_prefix(section, "xref");
    g_autofree char *root = pattern_find("(/Root\\s+\\d+\\s+\\d+\\s+R)", section);
    g_autofree char *info = pattern_find("(/Info\\s+\\d+\\s+\\d+\\s+R)", section);
    return trailer->objects > 0 && root ? g_strconcat(root, " ", info, NULL) : NULL;
}

/* The new section is a table or a cross-reference stream (§7.5.8), whichever the old one is,
 * since not every reader takes a mixture. A stream's entry is 1 for "in use", four bytes of
 * offset, and the generation 0. */
static bool insert(GString *pdf, const char *encoded) {
    Trailer old;
    g_autofree char *references = read_trailer(pdf, &old);
    if (!references) return false;
    size_t number = old.objects;
    size_t stream = pdf->len;
    g_string_append_printf(pdf, "%zu 0 obj\n<< /Length %zu >>\nstream\n", number, strlen(encoded));
    g_string_append(g_string_append(pdf, encoded), "\nendstream\nendobj\n");
    size_t section = pdf->len;
    g_autofree char *keys =
        g_strdup_printf("%s /Prev %zu /XXSphbaryScene %zu 0 R", references, old.place, number);
    if (old.is_table) {
        g_string_append_printf(pdf,
                               "xref\n0 1\n0000000000 65535 f \n%zu 1\n%010zu 00000 n \n"
                               "trailer\n<< /Size %zu %s >>\n",
                               number, stream, number + 1, keys);
    } else {
        g_string_append_printf(
            pdf, "%zu 0 obj\n<< /Type /XRef /Size %zu /Index [%zu 2] /W [1 4 1] /Length 12 %s >>\n",
            number + 1, number + 2, number, keys);
        g_string_append(pdf, "stream\n");
        for (int k = 0; k < 2; k++) {
            guint32 place = GUINT32_TO_BE((guint32)(k ? section : stream));
            g_string_append_len(g_string_append_c(pdf, 1), (const char *)&place, sizeof place);
            g_string_append_c(pdf, 0);
        }
        g_string_append(pdf, "\nendstream\nendobj\n");
    }
    g_string_append_printf(pdf, "startxref\n%zu\n%s\n", section, END_MARK);
    return true;
}

static bool recognises(const char *bytes, size_t size) {
    size_t length = strlen(PDF_SIGNATURE);
    return size > length && memcmp(bytes, PDF_SIGNATURE, length) == 0 &&
           g_ascii_isdigit(bytes[length]);
}

/* The stream is not compressed, so the block is found without following any reference. */
static GBytes *searchable_bytes(const char *bytes, size_t size) {
    while (size > 0 && (!bytes[size - 1] || g_ascii_isspace(bytes[size - 1]))) size--;
    size_t length = strlen(END_MARK);
    bool whole = size >= length && memcmp(bytes + size - length, END_MARK, length) == 0;
    return whole ? g_bytes_new_static(bytes, size) : NULL;
}

const Embedding PDF_EMBEDDING = {"PDF", recognises, insert, searchable_bytes};
