#include "layout.h"

#include "caption.h"
#include "legend.h"
#include "scale.h"
#include "steadiness.h"

#define TITLE_HEIGHT 32.0
#define HEAD_HEIGHT 28.0
#define LEGEND_HEIGHT 40.0
#define CAPTION_HEIGHT 46.0
#define FORMULA_HEIGHT 78.0
#define GAP 10.0
#define NAME_ROOM 22.0

/* At a real size, panes wrap onto more rows rather than get narrower than the first. In a picture
 * narrower than the second, an inset goes beneath the panes. */
#define COMFORTABLE_SIDE 190.0
#define WIDTH_FOR_INSET 640.0

typedef struct {
    int columns, rows;
    bool transposed; /* in a table of panes: each run is a column, not a row */
} Arrangement;

/* What the titles take: the author's, the heads of rows and columns, and each pane's own. */
typedef struct {
    double top, left, head, pane;
} Margins;

static Arrangement wrapped(const Picture *picture, int columns) {
    return (Arrangement){columns, (picture->pane_count + columns - 1) / columns, false};
}

/* Lists the ways to arrange the panes, from the fewest columns to the most. Returns how many. */
static int arrangements_of(const Picture *picture, Arrangement list[MOST_PANES]) {
    int run = picture->run_length;
    if (run > 0) {
        int runs = picture->pane_count / run;
        list[run > runs] = (Arrangement){run, runs, false};
        list[run <= runs] = (Arrangement){runs, run, true};
        return 2;
    }
    int count = 0;
    for (int columns = 1; columns <= picture->pane_count; columns++)
        if (columns == 1 || wrapped(picture, columns).rows < list[count - 1].rows)
            list[count++] = wrapped(picture, columns);
    return count;
}

/* On one pane, the author's title takes the place of ours. */
static bool has_top_title(const Picture *picture) {
    return *picture->scene.title && scene_shows_titles(&picture->scene) && picture->pane_count > 1;
}

static const char *title_of(const Picture *picture, int pane) {
    return *picture->scene.title && picture->pane_count == 1 ? picture->scene.title
                                                             : picture->panes[pane].title.text;
}

static Margins usual_margins(const Picture *picture) {
    if (!scene_shows_titles(&picture->scene)) return (Margins){.pane = GAP};
    double top = has_top_title(picture) ? TITLE_HEIGHT : 0;
    return picture->run_length ? (Margins){top, HEAD_HEIGHT, HEAD_HEIGHT - GAP / 2, GAP / 2}
                               : (Margins){top, 0, 0, TITLE_HEIGHT};
}

static void add_heading(Picture *picture, const char *text, Box box, bool upright) {
    picture->headings[picture->heading_count++] = (PlacedTitle){text, box, upright, -1};
}

static void add_headings(Picture *picture, int index, Arrangement grid, Margins margins) {
    const Pane *pane = &picture->panes[index];
    Box box = pane->lens.box;
    int run = picture->run_length;
    if (run == 0) {
        add_heading(picture, title_of(picture, index),
                    (Box){box.x, box.y - margins.pane + 4, box.width, margins.pane - 4}, false);
        picture->headings[picture->heading_count - 1].pane = index;
    }
    for (int outer = 0; run > 0 && outer < 2; outer++) {
        if ((outer ? index % run : index / run) > 0) continue;
        if (outer != grid.transposed)
            add_heading(picture, pane->heads[outer].text,
                        (Box){box.x - margins.left, box.y, margins.left - 4, box.height}, true);
        else
            add_heading(picture, pane->heads[outer].text,
                        (Box){box.x, box.y - HEAD_HEIGHT, box.width, HEAD_HEIGHT}, false);
    }
}

static Point block_size(Arrangement grid, Margins margins, Point pane) {
    return (Point){margins.left + grid.columns * (pane.x + GAP) - GAP,
                   margins.top + margins.head + grid.rows * (margins.pane + pane.y)};
}

/* From the top left of the block. A last row that is not full is centred. */
static void place_panes(Picture *picture, Arrangement grid, Margins margins, Point corner,
                        Point size) {
    picture->heading_count = 0;
    for (int i = 0; i < picture->pane_count; i++) {
        int row = grid.transposed ? i % grid.rows : i / grid.columns;
        double column = grid.transposed ? i / grid.rows : i % grid.columns;
        if (row == grid.rows - 1) column += (grid.rows * grid.columns - picture->pane_count) / 2.0;
        Box box = {corner.x + margins.left + column * (size.x + GAP),
                   corner.y + margins.top + margins.head + margins.pane +
                       row * (margins.pane + size.y),
                   size.x, size.y};
        if (!picture->at_real_size) box.x = floor(box.x);
        picture->panes[i].lens = lens_new(&picture->scene.camera, box);
        if (scene_shows_titles(&picture->scene)) add_headings(picture, i, grid, margins);
    }
    if (has_top_title(picture))
        add_heading(picture, picture->scene.title,
                    (Box){picture->box.x, corner.y, picture->box.width, margins.top}, false);
}

static bool has_legend(const Picture *picture) {
    return picture->scene.legend && picture->variant->fill_legend;
}

static double foot_height(const Picture *picture, bool steady, double *legend) {
    const Scene *scene = &picture->scene;
    bool captioned = overridden(scene->caption, steady || scene->legend) &&
                     (steady || picture->note_count > 0 ||
                      (picture->steadiness && picture->steadiness->has_notes));
    *legend = has_legend(picture) ? LEGEND_HEIGHT : 0;
    return *legend + (captioned ? CAPTION_HEIGHT : 0) + GAP;
}

static Point pane_within(const Picture *picture, Arrangement grid, Margins margins, Point room) {
    double width = fmax(1, floor((room.x - margins.left + GAP) / grid.columns - GAP));
    double height =
        fmax(1, floor((room.y - margins.top - margins.head) / grid.rows - margins.pane));
    double stretch = picture->scene.camera.zoom > 1 ? 1.6 : 1.04;
    if (scene_has(&picture->scene, HAS_NO_SPHERE)) return (Point){width, height};
    if (scene_is_grid(&picture->scene)) width = fmin(width, floor(height * fmax(stretch, 1.15)));
    return (Point){width, fmin(height, floor(width * stretch))};
}

/* As on a phone, where a formula beside the picture would be too small to read. */
static bool has_formula_beneath(const Picture *picture) {
    Box box = picture->box;
    return picture->variant->inset_has_chart && box.width < WIDTH_FOR_INSET &&
           box.height > fmax(0.6 * box.width, 4 * FORMULA_HEIGHT);
}

void layout_in_box(Picture *picture, bool steady) {
    Box box = picture->box;
    double inset = floor(box.width * picture->variant->inset_share);
    double formula = steady && has_formula_beneath(picture) ? FORMULA_HEIGHT : 0;
    if (formula > 0 && !picture->variant->inset_has_chart(&picture->scene)) inset = 0;
    double legend;
    double foot = foot_height(picture, steady, &legend);
    Point room = {box.width - inset - 2 * GAP, box.height - foot - formula};
    Margins margins = usual_margins(picture);
    Arrangement list[MOST_PANES];
    int count = arrangements_of(picture, list);
    Arrangement grid = list[count - 1];
    Point size = pane_within(picture, grid, margins, room);
    for (int k = count - 2; scene_is_grid(&picture->scene) && k >= 0; k--) {
        Point other = pane_within(picture, list[k], margins, room);
        if (fmin(other.x, other.y) <= fmin(size.x, size.y)) continue;
        grid = list[k];
        size = other;
    }
    Point block = block_size(grid, margins, size);
    Point corner = {box.x + GAP +
                        (scene_is_grid(&picture->scene) ? floor((room.x - block.x) / 2) : 0),
                    box.y + fmax(0, floor((room.y - block.y) / 2))};
    picture->at_real_size = false;
    picture->in_window = steady;
    place_panes(picture, grid, margins, corner, size);
    picture->inset =
        (Box){box.x + box.width - inset, picture->panes->lens.box.y, fmax(0, inset - GAP), size.y};
    if (scene_has(&picture->scene, HAS_NO_SPHERE)) picture->inset = picture->panes->lens.box;
    picture->formula =
        (Box){box.x + GAP, corner.y + block.y + GAP / 2, box.width - 2 * GAP, formula};
    picture->legend = (Box){box.x + GAP, picture->formula.y + formula, box.width - 2 * GAP, legend};
    picture->caption =
        (Box){box.x + GAP, picture->legend.y + legend, box.width - 2 * GAP, foot - legend - GAP};
}

/* Of a pane's width. */
static double height_share(const Picture *picture) {
    return scene_has(&picture->scene, HAS_NO_SPHERE) ? 0.72 : 1;
}

Point picture_natural_size(const Picture *picture) {
    static const double SIDES[] = {560, 380, 290, 240};
    Arrangement list[MOST_PANES];
    int count = arrangements_of(picture, list);
    int chosen = scene_is_grid(&picture->scene) ? 0 : count - 1;
    while (chosen + 1 < count &&
           (list[chosen].columns < list[chosen].rows || list[chosen + 1].columns <= 3))
        chosen++;
    double side = SIDES[MIN(list[chosen].columns - 1 + (picture->variant->inset_share > 0.5), 3)];
    Point block = block_size(list[chosen], usual_margins(picture),
                             (Point){side, side * height_share(picture)});
    double legend;
    return (Point){floor((block.x + 2 * GAP) / (1 - picture->variant->inset_share)),
                   block.y + foot_height(picture, false, &legend)};
}

/* Names beside the sphere's outline need room that a small pane does not leave. */
static void leave_room_for_names(Picture *picture) {
    const Scene *scene = &picture->scene;
    for (Pane *pane = picture->panes; pane < picture->panes + picture->pane_count; pane++) {
        Lens *lens = &pane->lens;
        double reach =
            sin(fmin(PI / 2, arc_length(lens->front, scene->shape->centre) + scene->shape->radius));
        double room = fmin(lens->box.width, lens->box.height) / 2 - NAME_ROOM;
        if (scene_shows_names(scene) && scene->camera.zoom == 1 && room > 2 * NAME_ROOM)
            lens->radius = fmin(lens->radius, room / reach);
    }
}

/* An overlay is the busiest pane, so on a row of its own it is larger. Returns by how much. */
static double enlarge_lone_pane(Picture *picture, Arrangement grid) {
    Lens *lens = &picture->panes[picture->pane_count - 1].lens;
    double more = lens->box.width / 2;
    if (scene_is_grid(&picture->scene) || grid.rows * grid.columns == picture->pane_count) return 0;
    *lens = lens_new(&picture->scene.camera,
                     (Box){lens->box.x - more / 2, lens->box.y, 3 * more, 3 * more});
    return more;
}

static double side_at_real_size(Arrangement grid, Margins margins, double width) {
    return (width - margins.left + GAP) / grid.columns - GAP;
}

void layout_at_real_size(Picture *picture, Canvas *canvas, double width) {
    double share = picture->variant->inset_share;
    double beside = width >= WIDTH_FOR_INSET ? width * share : 0;
    Margins margins = usual_margins(picture);
    Arrangement list[MOST_PANES];
    int chosen = arrangements_of(picture, list) - 1;
    /* Many panes rather shrink than make a figure much higher than it is wide. */
    while (chosen > 0 &&
           side_at_real_size(list[chosen], margins, width - beside) < COMFORTABLE_SIDE &&
           list[chosen - 1].rows <= 2.5 * list[chosen - 1].columns)
        chosen--;
    double side = fmax(GAP, side_at_real_size(list[chosen], margins, width - beside));
    if (margins.top > 0)
        margins.top = heading_height(canvas, picture, picture->scene.title, width) + GAP;
    for (int i = 0; margins.pane >= TITLE_HEIGHT && i < picture->pane_count; i++)
        margins.pane =
            fmax(margins.pane, heading_height(canvas, picture, title_of(picture, i),
                                              side - LETTER_ROOM * picture->scene.letters) +
                                   GAP);
    /* Above a plot, the sphere only shows where the arc lies, so it gets less height. */
    Point size = {side, share > 0.5 && beside == 0 ? 0.6 * side : side * height_share(picture)};
    picture->at_real_size = true;
    picture->in_window = false;
    picture->box = picture->formula = (Box){0, 0, width, 0};
    place_panes(picture, list[chosen], margins, (Point){0, 0}, size);
    double y = block_size(list[chosen], margins, size).y + enlarge_lone_pane(picture, list[chosen]);
    leave_room_for_names(picture);
    picture->inset = (Box){width - beside + GAP, y - side, beside - GAP, side};
    /* An inset's lettering takes the same height however narrow the page is. */
    if (share > 0 && beside == 0)
        picture->inset = (Box){0, y, width, CLAMP(0.8 * width, share > 0.5 ? 180 : 250, 340)};
    if (scene_has(&picture->scene, HAS_NO_SPHERE)) picture->inset = picture->panes->lens.box;
    y = fmax(y, picture->inset.y + picture->inset.height);
    scale_follow_view(picture);
    picture->legend = (Box){0, y + GAP / 2, width,
                            has_legend(picture) ? legend_height(canvas, picture, width) : 0};
    y = picture->legend.y + picture->legend.height + GAP / 2;
    picture->caption = (Box){
        0, y, width,
        overridden(picture->scene.caption, false) ? caption_height(canvas, picture, width) : 0};
    picture->box.height = y + picture->caption.height;
}
