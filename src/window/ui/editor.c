/* The text being edited is an array of code points. stb_textedit keeps the caret, the selection and
 * the field's own undo, and changes the array through the macros below. To it, the text is always
 * one line. A field that wraps breaks its lines here, and handles the pointer and the keys Up,
 * Down, Home and End itself. A place in the text is found by measuring all that comes before it, so
 * it agrees with what is drawn.
 *
 * In each pass, ui_field does this:
 * 1. It starts editing, if the field is clicked or gets the focus.
 * 2. It takes a key that ends the editing: Enter or Tab confirms, and Esc cancels.
 * 3. It gives any other input to the editor, and lists the text, caret and selection.
 * 4. It returns the text, if that is due and differs from what it last `reported`. */
#include "editor.h"

#include "focus.h"

#include <string.h>

enum { LONGEST = 1024, SHIFTED = 1 << 29, EDIT_KEY = 1 << 28 };
#define PADDING 7.0
#define LINE 18.0 /* of a field that wraps */
#define HEADROOM 5.0
#define SELECTED HEX(0xBBD7F3)

#define STB_TEXTEDIT_CHARTYPE gunichar
#include <stb_textedit.h>

struct Editor {
    gunichar characters[LONGEST];
    int length;
    STB_TexteditState state;
    Typesetter *type;
    double shift; /* how far the text is scrolled */
    bool selecting, is_prose, is_untouched;
    bool follows_enter;      /* in prose, so the next word needs a space before it */
    int line_count;          /* 0 unless it wraps */
    int starts[LONGEST + 2]; /* of each line, and then the end */
    /* In UTF-8: scratch space, the text as editing began, and the text that the caller last got. */
    char text[6 * LONGEST + 1], original[6 * LONGEST + 1], reported[6 * LONGEST + 1];
};

#define FIELD_STYLE UI_VERBATIM(INK)

/* The result lasts until the next call. */
static const char *text_between(Editor *editor, int from, int to) {
    char *at = editor->text;
    for (int i = from; i < to; i++) at += g_unichar_to_utf8(editor->characters[i], at);
    *at = '\0';
    return editor->text;
}

static double width_between(Editor *editor, int from, int to) {
    return typesetter_measure(editor->type, FIELD_STYLE, text_between(editor, from, to)).x;
}

static float width_before(Editor *editor, int index) {
    return (float)width_between(editor, 0, index);
}

static void lay_out_row(StbTexteditRow *row, Editor *editor, int start) {
    *row =
        (StbTexteditRow){0, width_before(editor, editor->length), 1, -1, 1, editor->length - start};
}

static void delete_characters(Editor *editor, int at, int count) {
    editor->is_untouched = false;
    memmove(editor->characters + at, editor->characters + at + count,
            (editor->length - at - count) * sizeof(gunichar));
    editor->length -= count;
}

static int insert_characters(Editor *editor, int at, const gunichar *text, int count) {
    if (editor->length + count > LONGEST) return 0;
    editor->is_untouched = false;
    memmove(editor->characters + at + count, editor->characters + at,
            (editor->length - at) * sizeof(gunichar));
    memcpy(editor->characters + at, text, count * sizeof(gunichar));
    editor->length += count;
    return 1;
}

#define STB_TEXTEDIT_STRING Editor
#define STB_TEXTEDIT_STRINGLEN(editor) ((editor)->length)
#define STB_TEXTEDIT_LAYOUTROW lay_out_row
#define STB_TEXTEDIT_GETWIDTH(editor, start, i)                                                    \
    (width_before(editor, (start) + (i) + 1) - width_before(editor, (start) + (i)))
#define STB_TEXTEDIT_KEYTOTEXT(key) ((key)&EDIT_KEY ? -1 : (key))
#define STB_TEXTEDIT_GETCHAR(editor, i) ((editor)->characters[i])
#define STB_TEXTEDIT_NEWLINE '\n'
#define STB_TEXTEDIT_IS_SPACE(c) (!g_unichar_isalnum(c))
#define STB_TEXTEDIT_DELETECHARS delete_characters
#define STB_TEXTEDIT_INSERTCHARS insert_characters
#define STB_TEXTEDIT_K_SHIFT SHIFTED
#define STB_TEXTEDIT_K_LEFT (EDIT_KEY | 1)
#define STB_TEXTEDIT_K_RIGHT (EDIT_KEY | 2)
#define STB_TEXTEDIT_K_UP (EDIT_KEY | 3)
#define STB_TEXTEDIT_K_DOWN (EDIT_KEY | 4)
#define STB_TEXTEDIT_K_PGUP (EDIT_KEY | 5)
#define STB_TEXTEDIT_K_PGDOWN (EDIT_KEY | 6)
#define STB_TEXTEDIT_K_LINESTART (EDIT_KEY | 7)
#define STB_TEXTEDIT_K_LINEEND (EDIT_KEY | 8)
#define STB_TEXTEDIT_K_TEXTSTART (EDIT_KEY | 9)
#define STB_TEXTEDIT_K_TEXTEND (EDIT_KEY | 10)
#define STB_TEXTEDIT_K_DELETE (EDIT_KEY | 11)
#define STB_TEXTEDIT_K_BACKSPACE (EDIT_KEY | 12)
#define STB_TEXTEDIT_K_UNDO (EDIT_KEY | 13)
#define STB_TEXTEDIT_K_REDO (EDIT_KEY | 14)
#define STB_TEXTEDIT_K_WORDLEFT (EDIT_KEY | 15)
#define STB_TEXTEDIT_K_WORDRIGHT (EDIT_KEY | 16)
#define STB_TEXTEDIT_IMPLEMENTATION
#include <stb_textedit.h>

Editor *editor_new(void) { return g_new0(Editor, 1); }

static void type_text(Editor *editor, const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    gunichar characters[LONGEST];
    int count = 0;
    /* Prose that is too long is cut, so that its caller sees it, and can say why it refuses. */
    int room = editor->is_prose ? LONGEST - editor->length : LONGEST;
    for (const char *at = valid; *at && count < room; at = g_utf8_next_char(at)) {
        gunichar c = editor->is_prose && (*at == '\n' || *at == '\t') ? ' ' : g_utf8_get_char(at);
        if (!g_unichar_iscntrl(c)) characters[count++] = c;
    }
    stb_textedit_paste(editor, &editor->state, characters, count);
}

static void select_all(Editor *editor) {
    editor->follows_enter = false;
    /* The caret goes to the start, so that a long number shows its first digits. */
    editor->state.select_start = editor->length;
    editor->state.select_end = editor->state.cursor = 0;
}

static void load_text(Editor *editor, const char *text) {
    editor->length = 0;
    stb_textedit_initialize_state(&editor->state, 1);
    type_text(editor, text);
    stb_textedit_initialize_state(&editor->state, 1);
    g_strlcpy(editor->reported, text_between(editor, 0, editor->length), sizeof editor->reported);
}

static void start_editing(Ui *ui, guint id, const char *text, FieldFlags flags) {
    Editor *editor = ui->editor;
    editor->shift = 0;
    editor->selecting = false;
    editor->is_prose = flags & FIELD_PROSE;
    load_text(editor, text);
    if (editor->is_prose) editor->state.cursor = editor->length;
    else select_all(editor);
    g_strlcpy(editor->original, editor->reported, sizeof editor->original);
    editor->is_untouched = true;
    editor->follows_enter = false;
    ui->typing = id;
}

/* Goes back to the caller's text, with the caret as far from the end as it was. */
static void take_back(Editor *editor, const char *text) {
    int after_caret = editor->length - editor->state.cursor;
    load_text(editor, text);
    editor->state.cursor = MAX(0, editor->length - after_caret);
}

static bool wraps(Box box, FieldFlags flags) {
    return flags & FIELD_PROSE && box.height > ROW_HEIGHT;
}

static double width_of(Typesetter *type, TextStyle style, const char *from, const char *to) {
    g_autofree char *piece = g_strndup(from, to - from);
    return typesetter_measure(type, style, piece).x;
}

/* For a word that is wider than a line. */
static const char *break_word(Typesetter *type, TextStyle style, const char *text, double width) {
    const char *end = g_utf8_next_char(text);
    while (*end && width_of(type, style, text, g_utf8_next_char(end)) <= width)
        end = g_utf8_next_char(end);
    return end;
}

/* Returns the end of the first line, after its spaces. A line takes words while they fit, and at
 * least one character. Words are measured one by one, since the typesetter then has most of them in
 * its cache. */
static const char *wrap_line(Typesetter *type, TextStyle style, const char *text, double width) {
    const char *at = text;
    for (double used = 0; *at;) {
        const char *end = at + strcspn(at, " ");
        if (used + width_of(type, style, at, end) > width)
            return at > text ? at : break_word(type, style, text, width);
        end += strspn(end, " ");
        used += width_of(type, style, at, end);
        at = end;
    }
    return at;
}

static void break_lines(Editor *editor, Box box) {
    const char *text = text_between(editor, 0, editor->length);
    const char *at = text;
    editor->line_count = 0;
    do {
        at = wrap_line(editor->type, FIELD_STYLE, at, box.width - 2 * PADDING);
        editor->starts[++editor->line_count] = (int)g_utf8_pointer_to_offset(text, at);
    } while (*at);
}

static int caret_line(const Editor *editor) {
    int line = editor->line_count - 1;
    while (editor->starts[line] > editor->state.cursor) line--;
    return line;
}

/* Moves the caret to the place in that line that is nearest to x. With `extends`, it selects up to
 * there. */
static void move_caret(Editor *editor, int line, double x, bool extends) {
    STB_TexteditState *state = &editor->state;
    line = CLAMP(line, 0, editor->line_count - 1);
    int start = editor->starts[line];
    int last = editor->starts[line + 1] - (line + 1 < editor->line_count);
    int at = start;
    while (at < last &&
           width_between(editor, start, at) + width_between(editor, start, at + 1) < 2 * x)
        at++;
    if (!extends) state->select_start = at;
    else if (state->select_start == state->select_end) state->select_start = state->cursor;
    state->select_end = state->cursor = at;
}

/* stb_textedit ends a line only at a newline, so these keys are not left to it. */
static bool press_line_key(Editor *editor, Input input) {
    if (editor->line_count == 0 || input.control) return false;
    int line = caret_line(editor);
    double x = width_between(editor, editor->starts[line], editor->state.cursor);
    switch (input.key) {
    case SDLK_UP: line--; break;
    case SDLK_DOWN: line++; break;
    case SDLK_HOME: x = 0; break;
    case SDLK_END: x = INFINITY; break;
    default: return false;
    }
    move_caret(editor, line, x, input.shift);
    return true;
}

static int editing_key(Input input) {
    switch (input.key) {
    case SDLK_LEFT: return input.control ? STB_TEXTEDIT_K_WORDLEFT : STB_TEXTEDIT_K_LEFT;
    case SDLK_RIGHT: return input.control ? STB_TEXTEDIT_K_WORDRIGHT : STB_TEXTEDIT_K_RIGHT;
    case SDLK_HOME: return STB_TEXTEDIT_K_TEXTSTART;
    case SDLK_END: return STB_TEXTEDIT_K_TEXTEND;
    case SDLK_DELETE: return STB_TEXTEDIT_K_DELETE;
    case SDLK_BACKSPACE: return STB_TEXTEDIT_K_BACKSPACE;
    default: return 0;
    }
}

/* False for a key that is not the field's. */
static bool press_key(Editor *editor, Input input) {
    STB_TexteditState *state = &editor->state;
    if (editing_key(input)) editor->follows_enter = false;
    if (press_line_key(editor, input)) return true;
    if (editing_key(input)) {
        stb_textedit_key(editor, state, editing_key(input) | (input.shift ? SHIFTED : 0));
    } else if (input.control && (input.key == SDLK_z || input.key == SDLK_y)) {
        stb_textedit_key(editor, state,
                         input.shift || input.key == SDLK_y ? STB_TEXTEDIT_K_REDO
                                                            : STB_TEXTEDIT_K_UNDO);
    } else if (input.control && input.key == SDLK_a) {
        select_all(editor);
    } else if (input.control && (input.key == SDLK_c || input.key == SDLK_x)) {
        stb_textedit_clamp(editor, state);
        if (state->select_start == state->select_end) return true;
        SDL_SetClipboardText(text_between(editor, MIN(state->select_start, state->select_end),
                                          MAX(state->select_start, state->select_end)));
        if (input.key == SDLK_x) stb_textedit_cut(editor, state);
    } else if (input.control && input.key == SDLK_v) {
        char *text = SDL_GetClipboardText();
        if (*text) type_text(editor, text);
        SDL_free(text);
    } else {
        return false;
    }
    return true;
}

static void point_caret(Ui *ui, Box box, bool extends) {
    Editor *editor = ui->editor;
    double x = ui->pointer.x - box.x - PADDING;
    double y = ui->pointer.y - box.y - HEADROOM + editor->shift;
    if (editor->line_count > 0) move_caret(editor, (int)floor(y / LINE), x, extends);
    else
        (extends ? stb_textedit_drag : stb_textedit_click)(editor, &editor->state,
                                                           (float)(x + editor->shift), 0);
}

static void take_input(Ui *ui, Box box) {
    Editor *editor = ui->editor;
    if (ui_hovers(ui, box) && ui_take(ui, INPUT_PRESS)) {
        editor->selecting = ui->input.clicks < 2;
        editor->follows_enter = false;
        if (editor->selecting) point_caret(ui, box, false);
        else select_all(editor);
    } else if (editor->selecting) {
        point_caret(ui, box, true);
        editor->selecting = ui->input.kind != INPUT_RELEASE;
    }
    if (ui_take(ui, INPUT_TEXT)) {
        int caret = editor->state.cursor;
        if (editor->follows_enter && caret > 0 && editor->characters[caret - 1] != ' ' &&
            *ui->input.text != ' ')
            type_text(editor, " ");
        type_text(editor, ui->input.text);
        editor->follows_enter = false;
    }
    if (ui->input.kind == INPUT_KEY && ui->depth == ui->live && press_key(editor, ui->input))
        ui_take(ui, INPUT_KEY);
}

/* One line, which scrolls sideways to keep the caret in sight. */
static void show_editing(Ui *ui, Box box) {
    Editor *editor = ui->editor;
    stb_textedit_clamp(editor, &editor->state);
    double room = box.width - 2 * PADDING;
    double caret = width_before(editor, editor->state.cursor);
    editor->shift = fmax(0, CLAMP(fmin(editor->shift, width_before(editor, editor->length) - room),
                                  caret - room, caret));
    double left = box.x + PADDING - editor->shift;
    double from = width_before(editor, editor->state.select_start);
    double to = width_before(editor, editor->state.select_end);
    Box clip = ui->clip;
    double top = fmax(box.y, clip.y);
    ui_box(ui, box, PAPER, ACCENT, 5);
    ui->clip =
        (Box){box.x + 3, top, box.width - 6, fmin(box.y + box.height, clip.y + clip.height) - top};
    if (from != to)
        ui_box(ui, (Box){left + fmin(from, to), box.y + 4, fabs(to - from), box.height - 8},
               SELECTED, NO_COLOUR, 2);
    else ui_box(ui, (Box){left + caret, box.y + 5, 1, box.height - 10}, INK, NO_COLOUR, 0);
    ui_text(ui, (Box){left, box.y, 2e4, box.height}, FIELD_STYLE,
            text_between(editor, 0, editor->length), 0);
    ui->clip = clip;
}

static int lines_in(Box box) { return (int)((box.height - 2 * HEADROOM) / LINE); }

static Box line_box(Box box, int row) {
    return (Box){box.x + PADDING, box.y + HEADROOM + row * LINE, box.width - 2 * PADDING, LINE};
}

static void show_line(Ui *ui, Box row, int line) {
    Editor *editor = ui->editor;
    const STB_TexteditState *state = &editor->state;
    int start = editor->starts[line];
    int end = editor->starts[line + 1];
    int from = CLAMP(MIN(state->select_start, state->select_end), start, end);
    int to = CLAMP(MAX(state->select_start, state->select_end), start, end);
    bool has_caret = state->select_start == state->select_end && line == caret_line(editor);
    double left = fmin(row.width, width_between(editor, start, has_caret ? state->cursor : from));
    if (has_caret) ui_box(ui, (Box){row.x + left, row.y, 1, LINE}, INK, NO_COLOUR, 0);
    else if (from < to)
        ui_box(ui,
               (Box){row.x + left, row.y, fmin(row.width, width_between(editor, start, to)) - left,
                     LINE},
               SELECTED, NO_COLOUR, 2);
    row.width += PADDING;
    ui_text(ui, row, FIELD_STYLE, g_strchomp((char *)text_between(editor, start, end)), 0);
}

/* It scrolls by whole lines, to keep the caret in sight. */
static void show_lines(Ui *ui, Box box) {
    Editor *editor = ui->editor;
    stb_textedit_clamp(editor, &editor->state);
    break_lines(editor, box);
    int rows = lines_in(box);
    int caret = caret_line(editor);
    int top = MIN((int)(editor->shift / LINE), editor->line_count - rows);
    top = MAX(0, CLAMP(top, caret - rows + 1, caret));
    editor->shift = top * LINE;
    ui_box(ui, box, PAPER, ACCENT, 5);
    for (int row = 0; row < rows && top + row < editor->line_count; row++)
        show_line(ui, line_box(box, row), top + row);
}

static void show_resting(Ui *ui, Box box, const char *text, FieldFlags flags) {
    TextStyle style = UI_VERBATIM(flags & FIELD_HINTS ? MUTED : INK);
    ui_box(ui, box, PAPER, ui_hovers(ui, box) ? FAINT : RULE, 5);
    if (!wraps(box, flags)) {
        ui_text(ui, (Box){box.x + PADDING, box.y, box.width - 2 * PADDING, box.height}, style, text,
                flags & FIELD_RIGHT);
        return;
    }
    for (int row = 0; row < lines_in(box) && *text; row++) {
        Box place = line_box(box, row);
        /* The last line takes all the rest, so that it ends in an ellipsis if there is more. */
        const char *end = row + 1 < lines_in(box) ? wrap_line(ui->type, style, text, place.width)
                                                  : text + strlen(text);
        g_autofree char *line = g_strchomp(g_strndup(text, end - text));
        place.width += PADDING / 2;
        ui_text(ui, place, style, line, 0);
        text = end;
    }
}

/* A field may have the same name as the menu beside it, so its tab stop gets a prefix. */
static char *field_stop_name(const char *name) { return g_strconcat("field ", name, NULL); }

typedef enum { GOES_ON, CONFIRMED, CANCELLED } Outcome;

/* Takes a key that ends the editing. Tab is not taken, so that it also moves the focus on. */
static Outcome take_ending(Ui *ui) {
    /* Prose is one paragraph. But whoever presses Enter in it means to write on, and those letters
     * must not run as shortcuts. */
    if (ui->editor->is_prose && ui_take_step(ui, SDLK_RETURN)) ui->editor->follows_enter = true;
    bool tabs = ui->input.kind == INPUT_KEY && ui->input.key == SDLK_TAB && !ui->input.control;
    /* Until something is typed, undo and redo are the scene's. So they stay in the input too. */
    bool undoes = ui->input.kind == INPUT_KEY && ui->input.control && ui->editor->is_untouched &&
                  (ui->input.key == SDLK_z || ui->input.key == SDLK_y);
    Outcome outcome =
        undoes || ui_take_key(ui, SDLK_ESCAPE) ? CANCELLED
        : tabs || (!ui->editor->is_prose && ui_take_key(ui, SDLK_RETURN)) || ui_take(ui, INPUT_BLUR)
            ? CONFIRMED
            : GOES_ON;
    if (outcome != GOES_ON) ui->typing = 0;
    if (outcome != GOES_ON && !tabs && !ui->focus.shown) focus_drop(ui, ui->depth);
    return outcome;
}

/* In prose the click is not taken here, so that it also places the caret. */
static bool starts_editing(Ui *ui, Box box, bool focused, FieldFlags flags) {
    bool grabs = flags & FIELD_GRABS;
    return (focused && (ui->focus.arrived || focus_take_press(ui))) ||
           (grabs && !ui->typing && (focused || !ui->focus.at[ui->depth].id)) ||
           (ui_hovers(ui, box) && ui->input.kind == INPUT_PRESS &&
            (flags & FIELD_PROSE || ui_take(ui, INPUT_PRESS)));
}

const char *ui_field(Ui *ui, Box box, const char *name, const char *shown, const char *exact,
                     FieldFlags flags) {
    Editor *editor = ui->editor;
    g_autofree char *stop = field_stop_name(name);
    guint id = g_str_hash(stop);
    bool grabs = flags & FIELD_GRABS;
    bool focused = focus_stop(ui, stop, box);
    editor->type = ui->type;
    if (ui->typing == id ? grabs && strcmp(exact, editor->reported) != 0
                         : starts_editing(ui, box, focused, flags)) {
        start_editing(ui, id, exact, flags);
        ui->focus.at[ui->depth] = g_array_index(ui->focus.stops, TabStop, ui->focus.stops->len - 1);
    }
    if (ui->typing != id) {
        show_resting(ui, box, shown, flags);
        return NULL;
    }
    if (flags & FIELD_PROSE && strcmp(exact, editor->reported) != 0) take_back(editor, exact);
    if (wraps(box, flags)) break_lines(editor, box);
    else editor->line_count = 0;
    ui->typing_listed = true;
    ui->typing_box = box;
    ui->typing_is_live = flags & FIELD_LIVE;
    Outcome outcome = grabs ? CONFIRMED : take_ending(ui);
    if (outcome == CANCELLED && flags & FIELD_PROSE) outcome = CONFIRMED;
    ui->adjusts |= flags & FIELD_LIVE && outcome == GOES_ON;
    if (outcome != CANCELLED) take_input(ui, box);
    (wraps(box, flags) ? show_lines : show_editing)(ui, box);
    const char *text =
        outcome == CANCELLED ? editor->original : text_between(editor, 0, editor->length);
    if ((outcome == GOES_ON && !(flags & FIELD_LIVE)) || strcmp(text, editor->reported) == 0)
        return NULL;
    g_strlcpy(editor->reported, text, sizeof editor->reported);
    return stralloc(&ui->draw_list.texts, (char *)text);
}

bool ui_is_typing_in(const Ui *ui, const char *name) {
    g_autofree char *stop = field_stop_name(name);
    return ui->typing == g_str_hash(stop);
}

void ui_type_in(Ui *ui, const char *name) {
    g_autofree char *stop = field_stop_name(name);
    focus_give(ui, stop);
}

void ui_resume_typing(Ui *ui, const char *name) {
    ui_type_in(ui, name);
    ui->typing = ui->focus.at[ui->depth].name = ui->focus.at[ui->depth].id;
}
