/* The gauges of a scene as its size or its power moves (measure/study.h), as a plot. Sweep has the
 * sphere beside that, and a drag along the plot takes the scene there. The view "plot" is the plot
 * alone. Over a scale the axes are logarithmic, and each curve has its fitted slope. */
#include "core/draw/legend.h"
#include "core/measure/study.h"
#include "interpolation.h"
#include "notes.h"
#include "plot.h"

/* Above this cost of one point, a single search would hold up a window's input. */
#define COSTLIEST_IN_A_WINDOW 2500

typedef struct {
    StudyCurves curves;
    bool has_curves;
    Box frame; /* as it was last drawn */
} Cache;

static void free_cache(void *cache) {
    study_clear(&((Cache *)cache)->curves);
    free(cache);
}

static const StudyCurves *curves_of(const Picture *picture) {
    const Cache *cache = picture->cache;
    return cache && cache->has_curves ? &cache->curves : NULL;
}

static bool is_over_scale(const StudyCurves *curves) { return curves->sweep.kind == OVER_SCALE; }

static bool has_slopes(const StudyCurves *curves) {
    bool has = false;
    for (int k = 0; is_over_scale(curves) && k < curves->series.curve_count; k++)
        has |= !isnan(study_slope(curves, k));
    return has;
}

static Word curve_name(const StudyCurves *curves, int curve) {
    Word family =
        swept_family_name(&curves->sweep, &curves->start, curve / curves->gauge_count, false);
    if (curves->gauge_count == 1) return family;
    AUTO_TEXT name = {0};
    text_append(&name, "%s, %s", family.text,
                gauge_name(&curves->start, curves->gauges[curve % curves->gauge_count]).text);
    return shortened(name.chars);
}

static void note_curves(Picture *picture, const StudyCurves *curves) {
    bool drops = false;
    bool is_negative = false;
    for (int k = 0; k < curves->series.curve_count; k++) {
        if (curves->remarks[k] && picture->note_count < MOST_NOTES - 4)
            note_add(picture, NOTE_WARNING, "For %s, at some points of the plot, %s.",
                     curve_name(curves, k).text, curves->remarks[k]);
        for (int row = 0; has_slopes(curves) && row < curves->sweep.steps; row++) {
            drops |=
                !isnan(curves->series.rows[row].y[k]) && !study_exceeds_rounding(curves, row, k);
            is_negative |= curves->series.rows[row].y[k] < 0;
        }
    }
    if (gauge_is_of_error(*curves->gauges) && *curves->start.function)
        note_add(picture, NOTE_PLAIN, "The interpolant is %s, of f = %s.",
                 interpolant_name(&curves->start).text, curves->start.function);
    if (has_slopes(curves))
        note_add(picture, NOTE_PLAIN, "The slopes are fitted by least squares%s.%s",
                 drops ? ", without the values that may be rounding" : "",
                 is_negative ? " Negative values are shown by their size." : "");
    else if (is_over_scale(curves) &&
             series_extent(&curves->series).high >= series_extent(&curves->series).low)
        note_add(picture, NOTE_PLAIN, "The values are 0 but for rounding, so there is no slope.");
}

static bool fits_a_window(const Picture *picture, Text *reason) {
    const Scene *scene = &picture->scene;
    for (int k = 0; picture->searches.budget > 0 && k < scene_family_count(scene); k++)
        if ((double)scene->shape->count * family_facts(scene_family(scene, k))->cost >
            COSTLIEST_IN_A_WINDOW)
            return REFUSE(reason, "with so many vertices it would hold up your work. An export or "
                                  "“sphbary measure” can make it");
    return true;
}

static void compose(Picture *picture) {
    const Scene *scene = &picture->scene;
    Gauge gauges[GAUGE_COUNT];
    Word title = gauges_of(scene, gauges) > 1 ? word("A sweep")
                                              : word("The %s", gauge_name(scene, *gauges).text);
    picture_add_pane(picture, scene->family,
                     scene_has(scene, HAS_NO_SPHERE) ? title : word("The polygon"))
        ->tinted = true;
    if (!picture->cache) picture->cache = NEW(Cache, 1);
    Cache *cache = picture->cache;
    AUTO_TEXT reason = {0};
    cache->has_curves = note_polygon(picture) && fits_a_window(picture, &reason) &&
                        study_follow(&cache->curves, scene, &reason);
    if (reason.chars)
        note_add(picture, NOTE_WARNING, "There is no plot, because %s.", reason.chars);
    if (!cache->has_curves) return;
    cache->curves.series.y_label = title;
    if (study_advance(&cache->curves, picture->searches.budget))
        note_curves(picture, &cache->curves);
    else search_cache_run_out(&picture->searches);
}

/* The caller frees its rows. */
static Series as_plotted(const StudyCurves *curves) {
    Series plotted = curves->series;
    plotted.x_label = word(is_over_scale(curves) ? "scale of the polygon" : "power p");
    plotted.y_label = (Word){""};
    plotted.is_log_x = is_over_scale(curves);
    plotted.is_log_y = has_slopes(curves);
    plotted.marks_points = curves->sweep.steps <= 40;
    plotted.rows = NULL;
    for (int i = 0; i < curves->sweep.steps; i++) {
        SeriesRow row = curves->series.rows[i];
        if (plotted.is_log_x) row.x = log10(row.x);
        for (int k = 0; k < plotted.curve_count; k++) {
            bool counts = study_exceeds_rounding(curves, i, k);
            row.y[k] = plotted.is_log_y ? (counts ? log10(fabs(row.y[k])) : NAN)
                       : counts         ? row.y[k]
                                        : 0 * row.y[k];
        }
        arrput(plotted.rows, row);
    }
    return plotted;
}

/* Where the scene stands, from 0 to 1 along the plot; NaN if it has no power. */
static double place_along(const StudyCurves *curves, const Scene *scene) {
    double first = curves->series.rows->x;
    double last = arrlast(curves->series.rows).x;
    if (is_over_scale(curves)) return log(scene->study.scale / first) / log(last / first);
    for (int k = 0; k < scene_family_count(scene); k++)
        if (family_has_power(scene_family(scene, k)))
            return (scene_family(scene, k).power - first) / (last - first);
    return NAN;
}

static void draw_plot(Canvas *canvas, const Picture *picture) {
    const StudyCurves *curves = curves_of(picture);
    if (!curves) return;
    Series plotted = as_plotted(curves);
    Box frame = plot_draw(canvas, &plotted, series_extent(&plotted), false, picture->inset);
    arrfree(plotted.rows);
    ((Cache *)picture->cache)->frame = frame;
    if (scene_has(&picture->scene, HAS_NO_SPHERE) || frame.width == 0) return;
    if (scene_shows_titles(&picture->scene))
        text_draw(canvas, (TextStyle){FACE_SERIF, 17, INK, frame.width, .halo = false},
                  curves->series.y_label.text, (Point){box_centre(frame).x, frame.y - 14}, 0.5);
    double along = place_along(curves, &picture->scene);
    if (!(along > -1e-9 && along < 1 + 1e-9)) return;
    Point foot = {frame.x + along * frame.width, frame.y + frame.height};
    pen_segment(canvas, picture->inset, foot, (Point){foot.x, frame.y});
    pen_stroke(canvas, PROBE_INK, 1.4, LINE_DASHED);
    pen_dot(canvas, foot, 5.6, PROBE_INK, PAPER);
}

/* The value is rounded, so that it stays short in the panel. */
static void slide(Scene *scene, const Scene *before, const Picture *picture, double x) {
    const StudyCurves *curves = curves_of(picture);
    Box frame = curves ? ((const Cache *)picture->cache)->frame : (Box){0};
    if (!curves || frame.width == 0) return;
    double share = CLAMP((x - frame.x) / frame.width, 0, 1);
    double first = curves->series.rows->x;
    double last = arrlast(curves->series.rows).x;
    if (!is_over_scale(curves)) {
        scene_set_power(scene, round(100 * (first + share * (last - first))) / 100 + 0.0);
        return;
    }
    double scale = first * pow(last / first, share);
    double unit = pow(10, 2 - floor(log10(scale)));
    scale = round(scale * unit) / unit;
    if (scene_scale_in_view(scene, before, scale / before->study.scale)) scene->study.scale = scale;
}

static void fill_legend(Legend *legend, const Picture *picture, MAYBE_UNUSED const Pane *pane) {
    const StudyCurves *curves = curves_of(picture);
    for (int k = 0; curves && k < curves->series.curve_count; k++) {
        double slope =
            is_over_scale(curves) && !picture_is_unfinished(picture) ? study_slope(curves, k) : NAN;
        AUTO_TEXT name = text_copy(curve_name(curves, k).text);
        if (!isnan(slope)) text_append(&name, ": slope %s", fixed(slope, 2).text);
        legend_add_curve(legend, k, shortened(name.chars));
    }
}

static const Series *series_of(const Picture *picture) {
    return curves_of(picture) ? &curves_of(picture)->series : NULL;
}

static const ReadyValue GAUGES[] = {
    {"The least ψ", "least"},           {"The difference of two families", "difference"},
    {"The steepest slope", "steepest"}, {"The largest error", "error-max"},
    {"The RMS error", "error-rms"},     {0}};
static const ReadyValue RANGES[] = {
    {"The polygon’s size", "scale=1:0.01"}, {"The power p", "p=-1:3"}, {0}};

static const ViewRow ROWS[] = {{"Measure", "of", .ready = GAUGES},
                               {"Over", "sweep", .ready = RANGES},
                               {"Now at", .setting = "sweep-scale"},
                               {"Function", "function", .ready = READY_FUNCTIONS},
                               {"Mix", .setting = "interpolant"},
                               {"", .setting = "narrow"},
                               {0}};

#define TRAITS (TAKES_FAMILY | TAKES_COMPARISON | TAKES_VALUES | TAKES_STUDY | SINCE_VERSION_3)
#define SHARED                                                                                     \
    .subject = "A measure of spherical barycentric coordinates, as the polygon’s size or the "   \
               "weights’ power changes",                                                           \
    .rows = ROWS, .compose = compose, .fill_legend = fill_legend, .draw_inset = draw_plot,         \
    .series = series_of, .free_cache = free_cache

const View SWEEP_VIEW = {
    "sweep",
    "Sweep",
    "A measure of the whole polygon, as its size or the power changes",
    TRAITS,
    .meaning = "one number for the whole polygon, over a range. Drag along the plot to go there.",
    .slide = slide,
    .inset_share = 0.56,
    SHARED};

const View PLOT_VIEW = {"plot", .traits = TRAITS | HAS_NO_SPHERE,
                        .meaning = "one number for the whole polygon, over a range.", SHARED};
