#include "latex.h"

#include "core/base/memory.h"
#include "core/draw/tex.h"

#include <glib.h>

/* These need no package. Other letters stay UTF-8. */
static const struct {
    const char *characters, *spelling;
    bool math;
} SPELLINGS[] = {{"<", "<", true},         {">", ">", true},          {"|", "|", true},
                 {"–", "--", false},       {"’", "'", false},         {"“", "``", false},
                 {"”", "''", false},       {"…", "\\ldots{}", false}, {"−", "-", true},
                 {"°", "{}^\\circ", true}, {"ᵖ", "{}^p", true},       {"′", "{}'", true},
                 {"·", "\\cdot", true},    {"×", "\\times", true},    {"≈", "\\approx", true},
                 {"≥", "\\ge", true},      {"≤", "\\le", true},       {"⊕", "\\oplus", true},
                 {"∇", "\\nabla", true},   {"∞", "\\infty", true},    {"½", "\\frac12", true},
                 {"Σ", "\\Sigma", true}};

static const char *const GREEK[] = {
    "alpha", "beta",   "gamma",   "delta",  "epsilon", "zeta",      "eta",  "theta", "iota",
    "kappa", "lambda", "mu",      "nu",     "xi",      "mathit{o}", "pi",   "rho",   "varsigma",
    "sigma", "tau",    "upsilon", "varphi", "chi",     "psi",       "omega"};

/* The ordinary character that a raised one stands for, or 0. */
static char raised(gunichar character) {
    static const char RAISED[] = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    const char *found = g_utf8_strchr(RAISED, -1, character);
    return found ? "0123456789-"[g_utf8_pointer_to_offset(RAISED, found)] : '\0';
}

/* Sets the glyph's spelling, and returns whether that belongs in math mode. */
static bool spell(Glyph glyph, GString *spelling) {
    for (size_t k = 0; k < G_N_ELEMENTS(SPELLINGS); k++) {
        if (g_utf8_get_char(SPELLINGS[k].characters) != glyph.character) continue;
        g_string_assign(spelling, SPELLINGS[k].spelling);
        return SPELLINGS[k].math;
    }
    if (latex_escape(glyph.character)) {
        g_string_assign(spelling, latex_escape(glyph.character));
        return false;
    }
    if (raised(glyph.character)) {
        g_string_printf(spelling, "%c", raised(glyph.character));
        return true;
    }
    g_string_truncate(spelling, 0);
    if (glyph.character >= 0x3B1 && glyph.character <= 0x3C9)
        g_string_printf(spelling, "\\%s", GREEK[glyph.character - 0x3B1]);
    else g_string_append_unichar(spelling, glyph.character);
    return glyph.symbolic;
}

/* What opens the subscript or exponent that a glyph is in, or null. */
static const char *script_of(Glyph glyph) {
    return glyph.drop > 0 ? "_{" : raised(glyph.character) ? "{}^{" : NULL;
}

/* Whether this is the space in "5° S", where no line should break. */
static bool ties_bearing(const Glyph *glyphs, size_t i) {
    if (i == 0 || i + 1 >= arrlenu(glyphs)) return false;
    gunichar next = glyphs[i + 1].character;
    return glyphs[i - 1].character == g_utf8_get_char("°") && glyphs[i].character == ' ' &&
           g_utf8_strchr("NESW", -1, next);
}

static bool is_of_number(const Glyph *glyphs, size_t i) {
    gunichar character = glyphs[i].character;
    bool digit_follows = i + 1 < arrlenu(glyphs) && g_unichar_isdigit(glyphs[i + 1].character);
    return glyphs[i].drop == 0 &&
           ((character >= '0' && character <= '9') || (character == '.' && digit_follows));
}

/* A number with a sign, a power or degrees is one formula, as in $5\times10^{-16}$. */
static void join_numbers(Glyph *glyphs) {
    for (size_t first = 0, end = 0; first < arrlenu(glyphs); first = ++end) {
        while (end < arrlenu(glyphs) && is_of_number(glyphs, end)) end++;
        gunichar before = first > 0 ? glyphs[first - 1].character : ' ';
        gunichar after = end < arrlenu(glyphs) ? glyphs[end].character : ' ';
        bool joins =
            g_utf8_strchr("×−", -1, before) || g_utf8_strchr("×°", -1, after) || raised(after);
        for (size_t i = first; joins && i < end; i++) glyphs[i].symbolic = true;
    }
}

static void append_without_group(GString *latex, const char *text, bool drops_group) {
    g_string_append(latex, text + (drops_group && g_str_has_prefix(text, "{}^") ? 2 : 0));
}

/* For a text with no formula between dollars. In what `is_typed`, no Latin letter is a symbol. */
static void append_words(GString *latex, const char *text, bool is_typed) {
    AUTO_ARRAY Glyph *glyphs = text_glyphs((TextStyle){.face = FACE_SERIF}, text);
    for (size_t i = 0; is_typed && i < arrlenu(glyphs); i++)
        if (glyphs[i].character < 0x80 && glyphs[i].drop == 0)
            glyphs[i].italic = glyphs[i].symbolic = false;
    join_numbers(glyphs);
    g_autoptr(GString) spelling = g_string_new(NULL);
    bool in_math = false;
    const char *open_script = NULL;
    for (size_t i = 0; i < arrlenu(glyphs); i++) {
        bool math = spell(glyphs[i], spelling);
        const char *script = script_of(glyphs[i]);
        bool script_changes = g_strcmp0(script, open_script) != 0;
        if (ties_bearing(glyphs, i)) g_string_assign(spelling, "~");
        /* TeX would join two hyphens into a dash. */
        if (!math && i > 0 && glyphs[i].character == '-' && glyphs[i - 1].character == '-')
            g_string_assign(spelling, "{}-");
        if (open_script && script_changes) g_string_append_c(latex, '}');
        if (math != in_math) g_string_append_c(latex, '$');
        else if (math && glyphs[i].italic && g_ascii_isalpha(*spelling->str) && !script)
            g_string_append_c(latex, ' ');
        /* After a digit, an exponent needs no empty group to stand on. */
        bool has_base = in_math && i > 0 && is_of_number(glyphs, i - 1);
        if (script && script_changes) append_without_group(latex, script, has_base);
        append_without_group(latex, spelling->str, has_base && math);
        in_math = math;
        open_script = script;
    }
    g_string_append(latex, open_script ? "}$" : in_math ? "$" : "");
}

char *latex_of(const char *text, size_t typed) {
    GString *latex = g_string_new(NULL);
    g_autofree char *title = g_strndup(text, typed);
    for (const char *at = title; *at;) {
        size_t length = 0;
        while (at[length] && !tex_length(at + length)) length += 1 + is_escaped_dollar(at + length);
        g_autofree char *words = g_strndup(at, length);
        append_words(latex, words, true);
        at += length;
        if (!*at) break;
        AUTO(tex_clear) Tex tex = tex_read(at, tex_length(at));
        /* Two dollars together would start a display. */
        g_string_append_printf(latex, "%s$%s$", g_str_has_suffix(latex->str, "$") ? "{}" : "",
                               *tex.latex.chars ? tex.latex.chars : "{}");
        at += tex_length(at);
        if (*at && (unsigned char)*at >= 0x80) g_string_append(latex, "{}");
    }
    append_words(latex, text + typed, false);
    return g_string_free(latex, FALSE);
}
