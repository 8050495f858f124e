#include "editor.h"

#include "focus.h"

#include <string.h>

enum { LONGEST = 1024, SHIFTED = 1 << 29, EDIT_KEY = 1 << 28 };
#define PADDING 7.0

#define STB_TEXTEDIT_CHARTYPE gunichar
#include <stb_textedit.h>

struct Editor {
    gunichar characters[LONGEST];
    int length;
    STB_TexteditState state;
    Typesetter *type;
    double shift; /* how far the text is scrolled */
    bool selecting;
    char text[6 * LONGEST + 1], original[6 * LONGEST + 1], reported[6 * LONGEST + 1];
};

#define FIELD_STYLE UI_VERBATIM(INK)

static const char *text_between(Editor *editor, int from, int to) {
    char *at = editor->text;
    for (int i = from; i < to; i++) at += g_unichar_to_utf8(editor->characters[i], at);
    *at = '\0';
    return editor->text;
}

static float width_before(Editor *editor, int index) {
    return (float)typesetter_measure(editor->type, FIELD_STYLE, text_between(editor, 0, index)).x;
}

static void lay_out_row(StbTexteditRow *row, Editor *editor, int start) {
    *row =
        (StbTexteditRow){0, width_before(editor, editor->length), 1, -1, 1, editor->length - start};
}

static void delete_characters(Editor *editor, int at, int count) {
    memmove(editor->characters + at, editor->characters + at + count,
            (editor->length - at - count) * sizeof(gunichar));
    editor->length -= count;
}

static int insert_characters(Editor *editor, int at, const gunichar *text, int count) {
    if (editor->length + count > LONGEST) return 0;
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
    for (const char *at = valid; *at && count < LONGEST; at = g_utf8_next_char(at))
        if (!g_unichar_iscntrl(g_utf8_get_char(at))) characters[count++] = g_utf8_get_char(at);
    stb_textedit_paste(editor, &editor->state, characters, count);
}

static void select_all(Editor *editor) {
    editor->state.select_start = 0;
    editor->state.select_end = editor->state.cursor = editor->length;
}

static void start_editing(Ui *ui, guint id, const char *text) {
    Editor *editor = ui->editor;
    editor->length = 0;
    editor->shift = 0;
    editor->selecting = false;
    stb_textedit_initialize_state(&editor->state, 1);
    type_text(editor, text);
    stb_textedit_initialize_state(&editor->state, 1);
    select_all(editor);
    g_strlcpy(editor->original, text_between(editor, 0, editor->length), sizeof editor->original);
    g_strlcpy(editor->reported, editor->original, sizeof editor->reported);
    ui->typing = id;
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

static void take_input(Ui *ui, Box box) {
    Editor *editor = ui->editor;
    float x = (float)(ui->pointer.x - box.x - PADDING + editor->shift);
    if (ui_hovers(ui, box) && ui_take(ui, INPUT_PRESS)) {
        editor->selecting = ui->input.clicks < 2;
        if (editor->selecting) stb_textedit_click(editor, &editor->state, x, 0);
        else select_all(editor);
    } else if (editor->selecting) {
        stb_textedit_drag(editor, &editor->state, x, 0);
        editor->selecting = ui->input.kind != INPUT_RELEASE;
    }
    if (ui_take(ui, INPUT_TEXT)) type_text(editor, ui->input.text);
    if (ui->input.kind == INPUT_KEY && ui->depth == ui->live && press_key(editor, ui->input))
        ui_take(ui, INPUT_KEY);
}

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
               HEX(0xBBD7F3), NO_COLOUR, 2);
    else ui_box(ui, (Box){left + caret, box.y + 5, 1, box.height - 10}, INK, NO_COLOUR, 0);
    ui_text(ui, (Box){left, box.y, 2e4, box.height}, FIELD_STYLE,
            text_between(editor, 0, editor->length), 0);
    ui->clip = clip;
}

/* A field may share its name with the menu beside it. */
static char *field_stop_name(const char *name) { return g_strconcat("field ", name, NULL); }

typedef enum { GOES_ON, CONFIRMED, CANCELLED } Outcome;

/* Tab stays in the input, to move the focus on from here. */
static Outcome take_ending(Ui *ui) {
    bool tabs = ui->input.kind == INPUT_KEY && ui->input.key == SDLK_TAB && !ui->input.control;
    Outcome outcome = ui_take_key(ui, SDLK_ESCAPE)                                      ? CANCELLED
                      : tabs || ui_take_key(ui, SDLK_RETURN) || ui_take(ui, INPUT_BLUR) ? CONFIRMED
                                                                                        : GOES_ON;
    if (outcome != GOES_ON) ui->typing = 0;
    if (outcome != GOES_ON && !tabs && !ui->focus.shown) focus_drop(ui, ui->depth);
    return outcome;
}

static bool starts_editing(Ui *ui, Box box, bool focused, bool grabs) {
    return (focused && (ui->focus.arrived || focus_take_press(ui))) ||
           (grabs && !ui->typing && (focused || !ui->focus.at[ui->depth].id)) ||
           (ui_hovers(ui, box) && ui_take(ui, INPUT_PRESS));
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
                         : starts_editing(ui, box, focused, grabs)) {
        start_editing(ui, id, exact);
        ui->focus.at[ui->depth] = g_array_index(ui->focus.stops, Stop, ui->focus.stops->len - 1);
    }
    if (ui->typing != id) {
        ui_box(ui, box, PAPER, ui_hovers(ui, box) ? FAINT : RULE, 5);
        ui_text(ui, (Box){box.x + PADDING, box.y, box.width - 2 * PADDING, box.height},
                UI_VERBATIM(flags & FIELD_HINTS ? MUTED : INK), shown, flags & FIELD_RIGHT);
        return NULL;
    }
    ui->typing_listed = true;
    ui->typing_box = box;
    ui->typing_is_live = flags & FIELD_LIVE;
    Outcome outcome = grabs ? CONFIRMED : take_ending(ui);
    ui->adjusts |= flags & FIELD_LIVE && outcome == GOES_ON;
    take_input(ui, box);
    show_editing(ui, box);
    const char *text =
        outcome == CANCELLED ? editor->original : text_between(editor, 0, editor->length);
    if ((outcome == GOES_ON && !(flags & FIELD_LIVE)) || strcmp(text, editor->reported) == 0)
        return NULL;
    g_strlcpy(editor->reported, text, sizeof editor->reported);
    return g_string_chunk_insert(ui->marks.texts, text);
}

bool ui_is_typing_in(const Ui *ui, const char *name) {
    g_autofree char *stop = field_stop_name(name);
    return ui->typing == g_str_hash(stop);
}

void ui_type_in(Ui *ui, const char *name) {
    g_autofree char *stop = field_stop_name(name);
    focus_give(ui, stop);
}
