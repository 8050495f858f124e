#include "keyboard.h"

static void take_text(char *text, size_t size) {
    SDL_Event next;
    if (SDL_PeepEvents(&next, 1, SDL_PEEKEVENT, SDL_KEYDOWN, SDL_TEXTINPUT) == 1 &&
        next.type == SDL_TEXTINPUT &&
        SDL_PeepEvents(&next, 1, SDL_GETEVENT, SDL_TEXTINPUT, SDL_TEXTINPUT) == 1)
        g_strlcpy(text, next.text.text, size);
}

/* SDL names the keypad's keys by their digits even with Num Lock off, when they type nothing. */
static SDL_Keycode keypad_key(SDL_Keycode key) {
    switch (key) {
    case SDLK_KP_1: return SDLK_END;
    case SDLK_KP_2: return SDLK_DOWN;
    case SDLK_KP_3: return SDLK_PAGEDOWN;
    case SDLK_KP_4: return SDLK_LEFT;
    case SDLK_KP_6: return SDLK_RIGHT;
    case SDLK_KP_7: return SDLK_HOME;
    case SDLK_KP_8: return SDLK_UP;
    case SDLK_KP_9: return SDLK_PAGEUP;
    case SDLK_KP_PERIOD: return SDLK_DELETE;
    default: return key;
    }
}

/* Digits need Shift on a French keyboard, and a Russian one has no Latin letters: there the key's
 * place stands in for its meaning. */
static SDL_Keycode key_of(SDL_Keysym key, const char *text) {
    /* Alt belongs to the desktop, and AltGr, which Windows reports as Ctrl and Alt, to typing. */
    if (key.mod & (KMOD_ALT | KMOD_MODE)) return SDLK_UNKNOWN;
    if (g_ascii_isdigit(*text)) return *text;
    if (key.scancode >= SDL_SCANCODE_1 && key.scancode <= SDL_SCANCODE_3)
        return key.mod & KMOD_SHIFT ? SDLK_UNKNOWN : SDLK_1 + (int)(key.scancode - SDL_SCANCODE_1);
    if (key.sym > 0xFF && !(key.sym & SDLK_SCANCODE_MASK) && key.scancode >= SDL_SCANCODE_A &&
        key.scancode <= SDL_SCANCODE_Z)
        return SDLK_a + (int)(key.scancode - SDL_SCANCODE_A);
    if (key.sym == SDLK_KP_ENTER) return SDLK_RETURN;
    bool types_digits = (key.mod & KMOD_NUM) && !(key.mod & KMOD_SHIFT);
    return *text || types_digits ? key.sym : keypad_key(key.sym);
}

Input keyboard_press(const SDL_KeyboardEvent *event) {
    Modifiers held = keyboard_modifiers(event);
    Input input = {INPUT_KEY, .shift = held.shift, .control = held.control,
                   .repeats = event->repeat};
    take_text(input.text, sizeof input.text);
    input.key = key_of(event->keysym, input.text);
    /* On X11, Super and a letter types the letter too. */
    if (input.control && input.key >= SDLK_a && input.key <= SDLK_z) *input.text = '\0';
    if (*input.text) input.kind = INPUT_TEXT;
    return input;
}

/* Punctuation goes by what is typed, since it is on other keys in each layout. */
const Command *keyboard_command(Input input, const Controller *controller) {
    if (input.kind != INPUT_KEY && input.kind != INPUT_TEXT) return NULL;
    const Command *command = g_ascii_ispunct(*input.text)
                                 ? command_of_key(word("%c", *input.text).text, controller)
                                 : NULL;
    if (command || (input.key < 0x80 && g_ascii_ispunct(input.key))) return command;
    const char *key = SDL_GetKeyName(input.key);
    const char *control = input.control ? "Ctrl+" : "";
    if (input.shift) command = command_of_key(word("%sShift+%s", control, key).text, controller);
    return command ? command : command_of_key(word("%s%s", control, key).text, controller);
}

Modifiers keyboard_modifiers(const SDL_KeyboardEvent *event) {
    Uint16 held = event->keysym.mod;
    return (Modifiers){held & KMOD_SHIFT, (held & (KMOD_CTRL | KMOD_GUI)) && !(held & KMOD_ALT)};
}
