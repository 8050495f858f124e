#include "lines.h"

#include "io/foreign/file_kinds.h"

#include <errno.h>
#include <string.h>

enum { BLOCK = 1 << 16 };

struct Lines {
    FILE *stream; /* or else the source is `bytes`, of which `size` are left */
    const char *bytes;
    size_t size, longest;
    char raw[BLOCK]; /* read, and not yet decoded */
    size_t raw_count;
    bool started, ended;
    bool after_return;    /* the last line ended in CR, so an LF that follows belongs to it */
    const char *encoding; /* null for UTF-8 or a code page */
    GIConv converter;
    char decoded[2 * BLOCK];
    size_t position, decoded_count;
    GString *line;
    size_t number;
    char *owned; /* the bytes, if they are its own */
};

Lines *lines_from_bytes(const char *bytes, size_t size, size_t longest_line) {
    Lines *lines = g_new0(Lines, 1);
    lines->bytes = bytes;
    lines->size = size;
    lines->longest = longest_line;
    lines->line = g_string_new(NULL);
    return lines;
}

Lines *lines_from_stream(FILE *stream) {
    Lines *lines = lines_from_bytes(NULL, 0, LONGEST_LINE);
    lines->stream = stream;
    return lines;
}

void lines_free(Lines *lines) {
    if (!lines) return;
    if (lines->encoding) g_iconv_close(lines->converter);
    g_string_free(lines->line, TRUE);
    g_free(lines->owned);
    g_free(lines);
}

static bool read_raw(Lines *lines, GError **error) {
    size_t room = BLOCK - lines->raw_count;
    size_t count = MIN(room, lines->size);
    if (lines->stream) {
        count = fread(lines->raw + lines->raw_count, 1, room, lines->stream);
        if (ferror(lines->stream)) return refuse(error, "cannot be read: %s", g_strerror(errno));
    } else if (count > 0) {
        memcpy(lines->raw + lines->raw_count, lines->bytes, count);
        lines->bytes += count;
        lines->size -= count;
    }
    lines->raw_count += count;
    lines->ended = count < room;
    return true;
}

static bool starts_with(const Lines *lines, const char *mark, size_t size) {
    return lines->raw_count >= size && memcmp(lines->raw, mark, size) == 0;
}

static const char *wide_encoding(const Lines *lines) {
    if (starts_with(lines, "\xFF\xFE\0\0", 4)) return "UTF-32LE";
    if (starts_with(lines, "\0\0\xFE\xFF", 4)) return "UTF-32BE";
    if (starts_with(lines, "\xFF\xFE", 2)) return "UTF-16LE";
    if (starts_with(lines, "\xFE\xFF", 2)) return "UTF-16BE";
    /* With no mark, UTF-16 shows in the zero halves of its ASCII characters. */
    size_t zeros[2] = {0, 0};
    size_t count = MIN(lines->raw_count, 512);
    for (size_t i = 0; i < count; i++) zeros[i % 2] += lines->raw[i] == 0;
    if (zeros[1] > count / 4 && zeros[0] <= count / 32) return "UTF-16LE";
    return zeros[0] > count / 4 && zeros[1] <= count / 32 ? "UTF-16BE" : NULL;
}

/* Looks at the first block: refuses what is no text for us, and chooses the encoding. */
static bool start(Lines *lines, GError **error) {
    lines->started = true;
    const FileKind *kind = kind_of_bytes(lines->raw, lines->raw_count);
    /* GDAL cannot read from a stream, so its text formats are refused there. In memory they are
     * decoded here, and go to GDAL afterwards. */
    g_autofree char *head = lines->stream ? g_strndup(lines->raw, lines->raw_count) : NULL;
    if (!kind && head) kind = kind_of_text(head);
    if (kind) return kind_refuse(kind, error);
    lines->encoding = wide_encoding(lines);
    if (lines->encoding) lines->converter = g_iconv_open("UTF-8", lines->encoding);
    return true;
}

static bool decode_block(Lines *lines, GError **error) {
    if (!read_raw(lines, error) || (!lines->started && !start(lines, error))) return false;
    lines->position = 0;
    if (!lines->encoding) {
        memcpy(lines->decoded, lines->raw, lines->raw_count);
        lines->decoded_count = lines->raw_count;
        lines->raw_count = 0;
        return true;
    }
    char *in = lines->raw;
    char *out = lines->decoded;
    gsize room = sizeof lines->decoded;
    gsize left = lines->raw_count;
    if (g_iconv(lines->converter, &in, &left, &out, &room) == (gsize)-1 &&
        (errno != EINVAL || lines->ended))
        return refuse(error, "the text is not valid %s", lines->encoding);
    memmove(lines->raw, in, left);
    lines->raw_count = left;
    lines->decoded_count = out - lines->decoded;
    return true;
}

/* Bytes that are not UTF-8 are taken as Windows-1252. Other code pages differ in letters, which
 * can garble a name but not a number. */
static void mend_code_page(GString *line) {
    if (g_utf8_validate_len(line->str, line->len, NULL)) return;
    g_autofree char *text =
        g_convert(line->str, (gssize)line->len, "UTF-8", "WINDOWS-1252", NULL, NULL, NULL);
    if (!text) text = g_utf8_make_valid(line->str, (gssize)line->len);
    g_string_assign(line, text);
}

/* Checks a complete line, and drops the end-of-file mark of DOS and a byte order mark. */
static bool finish_line(Lines *lines, GError **error) {
    GString *line = lines->line;
    unsigned char bits = 0;
    for (size_t i = 0; i < line->len; i++) bits |= (unsigned char)line->str[i];
    if (strlen(line->str) < line->len)
        return refuse(error, "line %zu holds a zero byte, so this is not a text file",
                      lines->number);
    if (line->len > 0 && line->str[line->len - 1] == '\x1A') g_string_truncate(line, line->len - 1);
    if (g_str_has_prefix(line->str, "```")) g_string_truncate(line, 0); /* pasted from Markdown */
    if (bits < 0x80) return true;
    if (g_str_has_prefix(line->str, "\xEF\xBB\xBF")) g_string_erase(line, 0, 3);
    mend_code_page(line);
    return true;
}

/* Moves decoded text to the line. True if that reached the line's end. */
static bool take_decoded(Lines *lines) {
    const char *from = lines->decoded + lines->position;
    const char *end = lines->decoded + lines->decoded_count;
    if (lines->after_return && *from == '\n') from++;
    const char *stop = from;
    while (stop < end && *stop != '\n' && *stop != '\r') stop++;
    g_string_append_len(lines->line, from, stop - from);
    lines->after_return = stop < end && *stop == '\r';
    lines->position = stop - lines->decoded + (stop < end);
    return stop < end;
}

static bool read_line(Lines *lines, GError **error) {
    g_string_truncate(lines->line, 0);
    lines->number++;
    for (bool complete = false; !complete;) {
        if (lines->position < lines->decoded_count) complete = take_decoded(lines);
        else if (lines->ended && lines->line->len > 0) complete = true;
        else if (lines->ended || !decode_block(lines, error)) return false;
        if (lines->line->len > lines->longest)
            return refuse(error, "line %zu is longer than the limit of %zu MiB", lines->number,
                          lines->longest >> 20);
    }
    return finish_line(lines, error);
}

const GString *lines_next(Lines *lines, GError **error) {
    return read_line(lines, error) ? lines->line : NULL;
}

char *lines_peek(Lines *lines, GError **error) {
    if (!lines->started && !decode_block(lines, error)) return NULL;
    g_autofree char *start = g_strndup(lines->decoded, lines->decoded_count);
    return g_utf8_make_valid(start + (g_str_has_prefix(start, "\xEF\xBB\xBF") ? 3 : 0), -1);
}

char *lines_rest(Lines *lines, GError **error) {
    GString *text = g_string_sized_new(lines->size + 1);
    GError *failure = NULL;
    lines->longest = LARGEST_FILE;
    for (const GString *line; !failure && (line = lines_next(lines, &failure));) {
        g_string_append_c(g_string_append_len(text, line->str, (gssize)line->len), '\n');
        if (lines->stream && text->len > LARGEST_FILE + 1)
            (void)refuse(&failure, "this is larger than the limit of %d MiB; a table has none",
                         LARGEST_FILE >> 20);
    }
    if (failure) g_propagate_error(error, failure);
    return g_string_free(text, failure != NULL);
}

void lines_replace(Lines *lines, GString *text) {
    if (lines->encoding) g_iconv_close(lines->converter);
    g_free(lines->owned);
    GString *line = lines->line;
    memset(lines, 0, sizeof *lines);
    lines->line = line;
    lines->longest = LONGEST_LINE;
    lines->size = text->len;
    lines->bytes = lines->owned = g_string_free(text, FALSE);
}

char *text_decode(const char *bytes, size_t size, GError **error) {
    g_autoptr(Lines) lines = lines_from_bytes(bytes, size, LARGEST_FILE);
    return lines_rest(lines, error);
}

size_t line_at(const char *text, const char *at) {
    size_t line = 1;
    for (; text < at; text++) line += *text == '\n';
    return line;
}

bool error_at(const char *text, const char *at, GError **error) {
    size_t line = 1;
    size_t column = 1;
    for (const char *c = text; c < at && c[1]; c++) {
        line += *c == '\n';
        column = *c == '\n' ? 1 : column + ((*c & 0xC0) != 0x80);
    }
    return prefix_error(error, "line %zu, column %zu: ", line, column);
}
