/* Cage-based deformation. The cage is a frozen copy of the polygon, with a pattern of checkers and
 * a word laid into it. Each point of the pattern keeps its coordinates ψ from the cage, and is
 * drawn at the normalised Σψᵢvᵢ′ of the polygon's present vertices (trace/cage.h). Where that turns
 * the pattern over, the fold is marked. */
#include "core/draw/outline.h"
#include "core/scene/edit.h"
#include "core/trace/cage.h"
#include "core/trace/domain.h"
#include "notes.h"

#include <string.h>

#define LONGEST_STROKE 0.08 /* as a share of the letters' height */

/* The picture's cache. All of it lies in the cage, and is moved only as it is drawn. */
typedef struct {
    Shape *cage;
    Curve *checkers[2]; /* on the whole cage, and in CC's domain */
    Curve *lettering;
    Contour folds[MOST_FAMILIES]; /* of each pane */
} Pattern;

/* Extends a ring in steps no longer than `longest`, so that the stroke can bend. */
static void add_stroke(Curve *ring, Vec3 to, double longest) {
    Vec3 from = *ring ? arrlast(*ring) : to;
    int steps = 1 + (int)(vec3_distance(from, to) / longest);
    for (int k = 1; k <= steps; k++) arrput(*ring, arc_point(from, to, (double)k / steps));
}

/* The outlines of PATTERN_WORD, fitted into a circle inside the cage, so that every letter has
 * coordinates. */
static Curve *lettering_in(Canvas *canvas, const Shape *cage) {
    Curve *rings = NULL;
    double width = canvas->calls->outline_text(canvas);
    Vec3 centre = shape_inner_point(cage);
    Vec3 right = vec3_unit(vec3_cross(upright_axes(cage->centre).v, centre));
    Tangents axes = {right, vec3_cross(centre, right)};
    double height = 1.8 * shape_boundary_distance(cage, centre) / hypot(width, 1);
    Curve *ring = NULL;
    for (size_t i = 0; height > 0 && i < arrlenu(canvas->path); i++) {
        PathStep step = canvas->path[i];
        if (step.verb == PATH_MOVE) ring = curves_add(&rings);
        if (!ring) continue;
        Vec3 x =
            step.verb == PATH_CLOSE && *ring
                ? **ring
                : vec3_unit(vec3_add_scaled(vec3_add_scaled(centre, axes.u, step.at.x * height),
                                            axes.v, -step.at.y * height));
        add_stroke(ring, x, LONGEST_STROKE * height);
    }
    path_drop(canvas);
    return rings;
}

static void free_pattern(void *cache) {
    Pattern *pattern = cache;
    shape_release(pattern->cage);
    curves_clear(&pattern->lettering);
    for (int k = 0; k < 2; k++) curves_clear(&pattern->checkers[k]);
    for (int k = 0; k < MOST_FAMILIES; k++) contour_clear(&pattern->folds[k]);
    free(pattern);
}

/* Lays the pattern into the scene's cage, unless it is there already. */
static void prepare(Picture *picture, bool projected) {
    Shape *cage = picture->scene.cage;
    Pattern *pattern = picture->cache;
    if (!pattern || pattern->cage != cage) {
        if (pattern) free_pattern(pattern);
        picture->cache = pattern = NEW(Pattern, 1);
        pattern->cage = shape_retain(cage);
    }
    if (!pattern->checkers[projected])
        pattern->checkers[projected] = cage_checkers(cage, projected);
    AUTO(domain_clear) Domain domain = domain_of(cage, projected);
    picture->has_undefined |= domain.limited;
}

static void find_folds(Picture *picture) {
    Pattern *pattern = picture->cache;
    for (int k = 0; k < picture->pane_count; k++) {
        Family family = picture->panes[k].family;
        contour_clear(&pattern->folds[k]);
        pattern->folds[k] = fold_find(&picture->scene, family);
        if (pattern->folds[k].rings)
            note_add(picture, NOTE_WARNING, "%s folds over (%s).", family_name(family).text,
                     picture->scene.theme == THEME_PRINT ? "hatched" : "red");
        if (!family_has_function(family)) continue;
        AUTO(sampler_clear) Sampler sum = sampler_new(picture->scene.cage, family, SHOW_SUM);
        if (survey_of(&sum).undefined_share > 0)
            note_add(picture, NOTE_WARNING,
                     "The pattern is left out where %s gives no finite value.",
                     family_name(family).text);
    }
}

static void note_deformation(Picture *picture) {
    const Scene *scene = &picture->scene;
    note_convexity(picture, scene->cage);
    find_folds(picture);
    if (picture->has_undefined)
        note_add(picture, NOTE_WARNING,
                 "CC is undefined where a vertex of the cage is 90° or more away, so the pattern "
                 "is left out there.");
    note_add(picture, NOTE_PLAIN, "%s to the normalised Σψᵢvᵢ′.",
             scene_is_deformed(scene)
                 ? "Each point keeps its ψ from the cage (dashed), and moves"
                 : "Once a vertex leaves the cage, each point keeps its ψ and goes");
}

static void compose(Picture *picture) {
    const Scene *scene = &picture->scene;
    for (int k = 0; k < scene_family_count(scene); k++) {
        Family family = scene_family(scene, k);
        picture_add_pane(picture, family, word("%s: deformation", family_name(family).text));
        if (scene->cage->polygon) prepare(picture, family_projects(family));
    }
    if (!note_fault(picture, scene->shape, "As it is now,"))
        note_fault(picture, scene->cage, "Freeze the cage again. When it was frozen,");
    if (scene->cage->polygon) note_deformation(picture);
}

/* Where the deformation takes a curve of the cage. Points without coordinates are left out. */
static Curve moved(const Sheet *sheet, const Vec3 *curve) {
    size_t count = arrlenu(curve);
    AUTO_FREE Vec3 *points = memcpy(NEW(Vec3, count), curve, count * sizeof *curve);
    cage_move(sheet->scene->cage, sheet->scene->shape, sheet->pane->family, points, count);
    Curve result = NULL;
    for (size_t i = 0; i < count; i++)
        if (isfinite(points[i].x)) arrput(result, points[i]);
    return result;
}

/* Adds the moved rings to the path. A ring that loses a point is left out, and then the result is
 * false. */
static bool add_moved(Sheet *sheet, const Curve *rings) {
    bool whole = true;
    for (size_t r = 0; r < arrlenu(rings); r++) {
        AUTO_ARRAY Vec3 *ring = moved(sheet, rings[r]);
        if (arrlenu(ring) < arrlenu(rings[r])) whole = false;
        else pen_ring(sheet->canvas, sheet->lens, ring, arrlenu(ring));
    }
    return whole;
}

static void fold_draw(Sheet *sheet, const Contour *fold) {
    AUTO(contour_clear) Contour image = {NULL, NULL};
    for (size_t k = 0; k < arrlenu(fold->rings); k++)
        arrput(image.rings, moved(sheet, fold->rings[k]));
    for (size_t k = 0; k < arrlenu(fold->lines); k++)
        arrput(image.lines, moved(sheet, fold->lines[k]));
    pen_rings(sheet->canvas, sheet->lens, image.rings);
    canvas_fill(sheet->canvas, faded(FAULT, 0.4F), FILL_WINDING);
    if (sheet->scene->theme == THEME_PRINT && image.rings)
        pen_hatch(sheet->canvas, sheet->lens->box);
    path_drop(sheet->canvas);
    pen_lines(sheet->canvas, sheet->lens, image.lines, false);
    pen_stroke(sheet->canvas, FAULT, 1.8, LINE_SOLID);
}

static void draw_pattern(Sheet *sheet) {
    Pattern *pattern = sheet->picture->cache;
    Canvas *canvas = sheet->canvas;
    const Scene *scene = sheet->scene;
    if (!scene->cage->polygon) return;
    add_moved(sheet, pattern->checkers[family_projects(sheet->pane->family)]);
    canvas_fill(canvas, HEX(0xA9CFEC), FILL_EVEN_ODD);
    /* In print the checkers get an outline, since a photocopier would lose their pale grey. */
    if (scene->theme == THEME_PRINT) pen_stroke(canvas, INK, 0.7, LINE_SOLID);
    path_drop(canvas);

    if (!pattern->lettering) pattern->lettering = lettering_in(canvas, scene->cage);
    if (!add_moved(sheet, pattern->lettering)) path_drop(canvas);
    canvas_fill(canvas, HEX(0x1D2F5C), FILL_WINDING); /* a font's outlines may overlap */
    path_drop(canvas);
    if (!scene_is_deformed(scene)) return;
    fold_draw(sheet, &pattern->folds[sheet->pane - sheet->picture->panes]);
    outline_path(canvas, sheet->lens, scene->cage, SIDE_FRONT);
    pen_stroke(canvas, MUTED, 1, LINE_DASHED);
}

static void freeze_first_cage(Scene *scene) {
    if (!scene->cage) scene_freeze_cage(scene);
}

static const Shape *cage_of(const Scene *scene) { return scene->cage; }

static const ViewRow ROWS[] = {
    {"Cage", .buttons = {{"put-back", "Put back"}, {"freeze", "Freeze here"}}}, {0}};

const View DEFORMATION_VIEW = {
    "deformation",
    "Deformation",
    "Use the polygon as a cage around a pattern",
    TAKES_FAMILY | TAKES_COMPARISON,
    .meaning = "a pattern in which each point keeps its shares ψ of the vertices. Drag one.",
    .subject =
        "A pattern that is deformed by keeping each point’s spherical barycentric coordinates",
    .complete = freeze_first_cage,
    .rows = ROWS,
    .domain = cage_of,
    .compose = compose,
    .draw_ground = draw_pattern,
    .free_cache = free_pattern};
