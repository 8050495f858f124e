/* The texts that did not come out whole while a picture was drawn, and the warnings about them. */
#pragma once

#include <glib.h>

typedef enum {
    TEXT_HAS_BOXES, /* no font has one of its characters */
    TEXT_IS_CUT,    /* by the edge of a pane or of the page, or shortened to fit */
    TEXT_FAULT_COUNT
} TextFault;

/* It starts as {0}. */
typedef struct {
    GPtrArray *texts[TEXT_FAULT_COUNT];
} TextFaults;

void text_faults_add(TextFaults *faults, TextFault fault, const char *text);

/* Adds one warning for each kind of fault, which names the first few texts. */
void text_faults_report(const TextFaults *faults, GPtrArray *notices);

void text_faults_clear(TextFaults *faults);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(TextFaults, text_faults_clear)
