/* Mathematics in an author's own text: the usual part of TeX, between dollars. It is set on one
 * line, as glyphs like those of our own formulas, so \frac{a}{b} becomes a/b. Nothing is expanded
 * or run. */
#pragma once

#include "core/base/words.h"
#include "lettering.h"

/* If a formula starts here, its length with its dollars; otherwise 0. The rule is Pandoc's: no
 * space may follow the first dollar or precede the last, and no digit may follow the last. So "$5
 * or $6" has none. */
size_t tex_length(const char *at);

/* Outside a formula, \$ is a dollar that starts none. */
static inline bool is_escaped_dollar(const char *at) { return at[0] == '\\' && at[1] == '$'; }

typedef struct {
    Glyph *glyphs; /* a growing array */
    /* The formula written anew, without dollars, for LaTeX with no package. It has only commands
     * that we know, and all else is escaped. */
    Text latex;
    Word fault; /* the first thing that is shown as typed since we do not understand it; or empty */
} Tex;

Tex tex_read(const char *dollar, size_t length);
void tex_clear(Tex *tex);

/* The first fault of any formula in the text, as a sentence without its full stop; or empty. */
Word tex_fault(const char *text);

/* tex_symbols.c */

/* How much space TeX leaves around a symbol. */
typedef enum { ORDINARY, BINARY, RELATION, FUNCTION, ACCENT_MARK } SymbolKind;

typedef struct {
    const char *command; /* without its backslash */
    const char *text;
    SymbolKind kind;
} TexSymbol;

/* These give null if there is none. The second finds a symbol that is typed as it is shown. */
const TexSymbol *tex_symbol_named(const char *command);
const TexSymbol *tex_symbol_of(uint32_t character);

/* A character in LaTeX's text mode, if it cannot stand there as it is; or else null. */
const char *latex_escape(uint32_t character);
