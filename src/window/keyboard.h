/* What a key press means, on any layout. */
#pragma once

#include "core/controller/commands.h"
#include "ui/ui.h"

/* SDL reports a key and the text that it types as two events. This takes the text off the queue,
 * so that one press is one input and cannot do two things. */
Input keyboard_press(const SDL_KeyboardEvent *event);

/* Null if the input is no shortcut. */
const Command *keyboard_command(Input input, const Controller *controller);

/* The modifiers that are held after that event. The Command or Super key counts as Ctrl. */
Modifiers keyboard_modifiers(const SDL_KeyboardEvent *event);
