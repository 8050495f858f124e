#include "full_caption.h"

#include "caption.h"

#include <string.h>

enum { MOST_LISTED_LEVELS = 8 };

static const char *joint(int index, int count) {
    return index == 0 ? "" : index + 1 < count ? ", " : " and ";
}

static Word coordinate_in_words(const Scene *scene) {
    if (scene_lists_vertices(scene))
        return word("the spherical barycentric coordinates ψᵢ of the vertices vᵢ");
    if (scene->vertex == SHOW_LEAST)
        return word("the least of the spherical barycentric coordinates ψᵢ");
    if (scene->vertex == SHOW_SUM)
        return word("the sum Σψ of the spherical barycentric coordinates");
    /* The picture has a vertex's own name in place of its symbol. */
    return word(
        "the spherical barycentric coordinate %s of %s %s", quantity_name(scene->vertex).text,
        scene->shape->vertices[scene->vertex].name ? "the filled" : "vertex",
        scene->shape->vertices[scene->vertex].name ? "vertex" : symbol("v", scene->vertex).text);
}

static bool has_bands(const Ramp *ramp) {
    return ramp->kind == RAMP_BANDS && ramp->bands.at->low < ramp->bands.at->high;
}

static void write_levels(const Ramp *ramp, Text *text) {
    const Bands *bands = &ramp->bands;
    if (bands->count > MOST_LISTED_LEVELS || ramp_is_of_isolines(ramp)) {
        text_append(text, " The levels run from %s to %s", ramp_level_name(ramp, 0).text,
                    ramp_level_name(ramp, bands->count - 1).text);
        if (ramp->spacing > 0)
            text_append(text, ", in steps of %s", rounded(ramp->spacing, 3).text);
    } else {
        text_append(text, " The %s%s at ", has_bands(ramp) ? "band" : "level",
                    bands->count > 1 ? "s are" : " is");
        for (int i = 0; i < bands->count; i++)
            text_append(text, "%s%s", joint(i, bands->count),
                        band_name(bands->at[i].low, bands->at[i].high).text);
    }
    bool names_borders = has_bands(ramp) && ramp->labelled && ramp->print_line_count == 0;
    text_append(text, "%s.", names_borders ? "; a label gives a band’s lower value" : "");
}

static void write_subject(const Picture *picture, Text *text) {
    const Scene *scene = &picture->scene;
    const Ramp *ramp = &picture->panes->ramp;
    bool has_lines =
        picture->panes->layer_count > 0 && (ramp->kind == RAMP_BANDS || ramp->kind == RAMP_OVERLAY);
    const char *subject =
        picture->variant->subject ? picture->variant->subject : scene->view->subject;
    for (const char *at = subject; *at; at++) {
        if (*at == '@') text_append(text, "%s", coordinate_in_words(scene).text);
        else if (*at != '#') text_append_bytes(text, at, 1);
        else
            text_append(text, "%s",
                        !has_lines        ? "A map"
                        : has_bands(ramp) ? "Contour bands"
                                          : "Contour lines");
    }
    text_append(text, ", for a spherical polygon with %zu vertices.", scene->shape->count);
    if (has_lines) write_levels(ramp, text);
}

static void write_pane(const Picture *picture, const Pane *pane, Text *text) {
    const Scene *scene = &picture->scene;
    Word said = word("%s, ", quantity_name(scene->vertex).text);
    bool repeats = !scene_lists_vertices(scene) &&
                   strncmp(pane->title.text, said.text, strlen(said.text)) == 0;
    if (pane->layer_count > 0 && pane->ramp.kind == RAMP_OVERLAY)
        text_append(text, "%s (solid) and %s (dashed)", family_name(scene->family).text,
                    family_name(scene->other).text);
    else text_append(text, "%s", pane->title.text + (repeats ? strlen(said.text) : 0));
    if (pane->ramp.kind == RAMP_OVERLAY && has_bands(&picture->panes->ramp))
        text_append(text, ", as lines along the bands");
}

/* In the order in which they are read. */
static void write_panes(const Picture *picture, Text *text) {
    int count = picture->pane_count;
    text_append(text, "%s",
                picture->scene.letters ? " "
                : count > 1            ? " The panels show, in order: "
                                       : " Shown: ");
    for (int place = 0; place < count; place++) {
        int i = 0;
        while (i + 1 < count && pane_place(picture, i) != place) i++;
        if (picture->scene.letters) text_append(text, "%s ", pane_letter(picture, i).text);
        write_pane(picture, &picture->panes[i], text);
        text_append(text, place + 1 < count ? "; " : ".");
    }
}

static void write_names(const Scene *scene, Text *text) {
    const char *meanings[2 * MOST_PANES];
    int count = 0;
    for (int weights = false; weights <= true; weights++)
        for (int k = 0; k < scene_family_count(scene); k++) {
            Family family = scene_family(scene, k);
            const FamilyFacts *facts = family_facts(family);
            const char *meaning = weights ? facts->weights.spelt_out : facts->method.spelt_out;
            bool is_new = meaning != NULL;
            for (int i = 0; i < count && is_new; i++) is_new = strcmp(meanings[i], meaning) != 0;
            if (is_new) meanings[count++] = meaning;
        }
    for (int i = 0; i < count; i++)
        text_append(text, "%s%s%s", i == 0 ? " " : "; ", meanings[i], i + 1 == count ? "." : "");
}

/* Whether no point of a convex polygon is 90° from a vertex. The farthest points are vertices. */
static bool is_narrow(const Shape *shape) {
    for (size_t i = 0; i < shape->count && shape->radius >= PI / 4; i++)
        for (size_t k = 0; k < i; k++)
            if (vec3_dot(shape_at(shape, i), shape_at(shape, k)) <= 0) return false;
    return true;
}

/* The paper's figures 3 and 4 differ only in this family, and readers look for a difference. */
static void write_likeness(const Scene *scene, Text *text) {
    Family floater = family_of(SPHBARY_CF, SPHBARY_WC);
    if (scene_comparison(scene) != COMPARE_ALL || !family_equal(scene->other, floater) ||
        scene->family.method != SPHBARY_NC || scene->family.weights != SPHBARY_WC ||
        !family_applies(floater, scene->shape))
        return;
    text_append(
        text,
        " CF-WC equals CC-WC wherever that is defined, which is within 90° of every vertex. %s",
        is_narrow(scene->shape)
            ? "All of this polygon is, so this figure equals figure 3, which has CC-WC."
            : "Part of this polygon is not, and only there does this figure differ from figure 3, "
              "which has CC-WC.");
}

void caption_write(const Picture *picture, Text *text) {
    const Scene *scene = &picture->scene;
    const char *title = scene->title;
    if (*title)
        text_append(text, "%s%s ", title, strchr(".?!:", title[strlen(title) - 1]) ? "" : ".");
    write_subject(picture, text);
    write_panes(picture, text);
    if (scene_has(scene, TAKES_FAMILY)) write_names(scene, text);
    for (int k = 0;
         scene->shape->polygon && scene_has(scene, TAKES_FAMILY) && k < scene_family_count(scene);
         k++) {
        if (family_applies(scene_family(scene, k), scene->shape)) continue;
        text_append(text, " The weights of %s need a strictly convex polygon, and this one is not.",
                    family_name(scene_family(scene, k)).text);
        break;
    }
    for (const Note *note = picture->notes; note < picture->notes + picture->note_count; note++)
        if (note->kind == NOTE_PLAIN) text_append(text, " %s", note->text);
    write_likeness(scene, text);
}
