/* Units, conventions and rings in tables: each is honoured, or refused with advice that works. */
#include "support/scenes.h"

#include <string.h>

typedef struct {
    const char *text;
    const char *says; /* part of the error, or of a notice; "" if there must be neither */
    size_t count;
    double lon, lat; /* of the first vertex */
    const char *feature;
} Case;

#define HOURS "05:20:00,-05:30:00\n06:00:00,-05:00:00\n06:00:00,+10:00:00\n"
#define SMALL "0.5 0.1\n0.5 0.8\n1.0 0.8\n"
#define PLAIN "6,20\n12,20\n12,30\n"
#define OPEN "0,0\n10,0\n10,10\n"
#define HALF_RADIAN 28.64788975654116
#define TENTH_RADIAN 5.729577951308232

static const Case READ[] = {
    {"RA,Dec\n" HOURS, "", 3, 80, -5.5, NULL},
    {"# RA(J2000) Dec(J2000)\n05:20:00 -00:30:00\n06:00:00 -05:00:00\n6:00:00 +10:00:00\n", "", 3,
     80, -0.5, NULL},
    {"RAJ2000|DEJ2000\n\"h:m:s\"|\"d:m:s\"\n---|---\n05 20 00|-05 30 00\n06 00 00|-05 00 00\n06 00 "
     "00|+10 00 00\n",
     "", 3, 80, -5.5, NULL},
    {"Right Ascension,Declination\n" PLAIN, "", 3, 6, 20, NULL},
    {"ra [deg],dec\n" HOURS, "", 3, 16 / 3.0, -5.5, NULL},
    {"lon,lat\n5h20m00s,-5d30m\n6h,-5\n6h,10\n", "", 3, 80, -5.5, NULL},
    {"lon [h],lat [deg]\n" PLAIN, "", 3, 90, 20, NULL},
    {"lon [arcmin],lat (')\n" PLAIN, "", 3, 0.1, 1 / 3.0, NULL},
    {"lon_arcsec,lat [mas]\n" PLAIN, "", 3, 1 / 600.0, 1 / 180e3, NULL},
    {"lon [grad],lat [gon]\n" PLAIN, "", 3, 5.4, 18, NULL},
    {"Länge (Grad),Breite (Grad)\n" PLAIN, "", 3, 6, 20, NULL},
    {"lon (WGS84),Lat (d m s)\n" PLAIN, "", 3, 6, 20, NULL},
    {"lon (negative west),lat (-S)\n" PLAIN, "", 3, 6, 20, NULL},
    {"lon (east negative),lat (corrected)\n" PLAIN, "", 3, -6, 20, NULL},
    {"lon,co-latitude\n" PLAIN, "", 3, 6, 70, NULL},
    {"# dec ra\n-5 80\n-5 88\n10 88\n", "", 3, 80, -5, NULL},
    {"dec,lon,lat\n1,6,20\n1,12,20\n1,12,30\n", "", 3, 6, 20, NULL},
    {"lon lat\nrad rad\n" SMALL, "", 3, HALF_RADIAN, TENTH_RADIAN, NULL},
    {"# lon lat\n# rad rad\n" SMALL, "", 3, HALF_RADIAN, TENTH_RADIAN, NULL},
    {"# lon lat\n# [rad] [rad]\n" SMALL, "", 3, HALF_RADIAN, TENTH_RADIAN, NULL},
    {"Time,Lat,Lon\n12:00,N45°30',W30°15'\n13:00,46,-31\n14:00,47,-29\n", "", 3, -30.25, 45.5,
     NULL},
    {"lat,lon\ndeg,deg\nS 5.5°,E 7°\nS 6°,E 9°\nS 9°,E 8°\n", "", 3, 7, -5.5, NULL},
    {"N45°30',W30°15'\nN46°,W31°\nN47°,W29°\n", "no header", 3, -30.25, 45.5, NULL},
    {"lat,lon\n#N45°30',W30°15'\n" PLAIN, NULL, 3, 20, 6, NULL},
    {"Lat (dd mm.mm),Lon (DDD°MM.MM')\n45 30.0,7°15.0'\n46,9\n47,8\n", "", 3, 7.25, 45.5, NULL},
    {"lon,lat\n-,-\n" PLAIN, "", 3, 6, 20, NULL},
    {"lon,lat,name\n0,0,A\n10,0,average\n10,10,C\n20,10,Total\n", "line 5", 3, 0, 0, NULL},
    {"kind,lon,lat\nmean,0,0\nmean,9,0\nmean,9,9\n", "", 3, 0, 0, NULL},
    {"Lon (degW),Lat (decimaldegrees)\n" PLAIN, "", 3, -6, 20, NULL},
    {"lat [rad],lon [rad]\n1.5707963705062866,0\n1.5,0\n1.5,1\n", "", 3, 0, 90, NULL},
    {"lonVertex latVertex\n" SMALL, "fit radians", 3, 0.5, 0.1, NULL},
    {"# my polygon\n6 20\n12 20\n12 30\n", "taken as a remark", 3, 6, 20, NULL},
    {"# heights in EPSG:5703\nlon,lat\n" PLAIN, "names EPSG:5703", 3, 6, 20, NULL},
    {"# Hours\n" PLAIN, "taken for a title", 3, 6, 20, NULL},
    {"lon_h,lat_m\n" PLAIN, "only the coordinates' names", 3, 6, 20, NULL},
    {"Miles\n# In hours of daylight\nlon,lat\n" PLAIN, "", 3, 6, 20, NULL},
    {"# from EPSG:3857 to EPSG:4326\nlon,lat\n" PLAIN, "", 3, 6, 20, NULL},
    {"name,lon,lat\nA,0,0\nB,10,0\nC,10,10\nTotal,20,10\n", "line 5 looks like a summary, so", 3, 0,
     0, NULL},
    {"lon,lat\n" OPEN "0,10\n\n-20,12\n-30,10\n-30,0\n-20,-2\n", "blank row before line 7", 8, 0, 0,
     NULL},
    {"lon,lat\n" OPEN "0,0\n\n" PLAIN, "", 3, 6, 20, "2"},
    {"lon,lat\n" OPEN "0,0\nNaN,NaN\n" PLAIN, "", 3, 6, 20, "2"},
    {"ring,lon,lat\na,0,0\na,9,0\na,9,9\nb,6,20\nb,12,20\nb,12,30\n", "", 3, 6, 20, "b"},
    {">\n0 0\n10 0\n10 10\n>\n20 0\n30 0\n30 10\n", "no header", 3, 20, 0, "2"},
    {"> Isle of Man\n" PLAIN "> -Z1 -L\"B c\"\n" OPEN, "no header", 3, 6, 20, "isle of man"},
    {"> A\n" PLAIN "> -Z1 -L\"B c\"\n" OPEN "> -Ph\n5,1\n6,1\n6,2\n", "1 hole", 3, 0, 0, "b c"},
};

/* Refused, and then read as the first advice says. */
static const Case ADVISED[] = {
    {"# theta phi\n" SMALL, "--columns 'colat[rad],lon[rad]'", 3, TENTH_RADIAN, 90 - HALF_RADIAN,
     NULL},
    {"zenith,azimuth\n" PLAIN, "zenith,azimuth", 3, 20, 84, NULL},
    {"id,glat,glon\na,6,20\nb,12,20\nc,12,30\n", "glat,glon", 3, 20, 6, NULL},
    {"# u v\n6 20\n12 20\n12 30\n", "\"# u v\" names no", 3, 6, 20, NULL},
    {"# these are latitude and longitude\n" PLAIN, "seems to describe", 3, 20, 6, NULL},
    {"05 10 00.0000|  1.0000000|XYZ\n06 20 00.0000|  2.0000000|XYZ\n05 50 00.0000| "
     "14.0000000|XYZ\n",
     "hours or degrees", 3, 77.5, 1, NULL},
    {"lon [furlong],lat\n" PLAIN, "\"furlong\"", 3, 6, 20, NULL},
    {"lon (E positive W negative),lat\n" PLAIN, "\"negative\"", 3, 6, 20, NULL},
    {"lon,sin_lat\n" PLAIN, "\"sin\"", 3, 6, 20, NULL},
    {"# EPSG:3857\nx,y\n" PLAIN, "EPSG:3857", 3, 6, 20, NULL},
    {"# angles in radians\nlon lat\n" SMALL, "\"radians\"", 3, HALF_RADIAN, TENTH_RADIAN, NULL},
    {"# radians\n" SMALL, "\"radians\"", 3, HALF_RADIAN, TENTH_RADIAN, NULL},
    {"lon,lat\n#furlong,furlong\n" PLAIN, "furlong", 3, 6, 20, NULL},
    {"# RA in hours\nra,dec\n" PLAIN, "\"hours\"", 3, 90, 20, NULL},
    {"# units: furlongs\nlon,lat\n" PLAIN, "\"furlongs\"", 3, 6, 20, NULL},
    {"ra,dec\n80:30:00,1\n90:00:00,1\n90:00:00,9\n", "beyond 24 hours", 3, 80.5, 1, NULL},
    {"id,lon,lat\na,6,120\nb,12,120\nc,12,130\n", "swap", 3, 120, 6, NULL},
};

static const char *const REFUSED[][2] = {
    {"easting,northing\n" PLAIN, "projected"},
    {"# easting northing\n" SMALL, "projected"},
    {"x,y\nm,m\n" PLAIN, "projected"},
    {"lon,lat\nfurlong,furlong\n" PLAIN, "\"furlong\""},
    {"lon [deg],lat [deg]\nrad,rad\n" PLAIN, "the unit is rad"},
    {"lon [1e-7 deg],lat\n" PLAIN, "1e-7"},
    {"x [km],y [km],z [m]\n1,0,0\n", "one unit"},
    {"x (EPSG:3857),y (EPSG:3857)\n" PLAIN, "EPSG:3857"},
    {"lat,lon\nN45°70',W30°75'\n" PLAIN, "line 2, column 2"},
    {"lat,lon\nNorth 45°,West 30°\n" PLAIN, "line 2, column 2"},
    {"Lat (ddmm.mm),Lon (dddmm.mm)\n4530.00N,03015.00W\n", "minutes run together"},
    {"lat_DDMM,lon_DDDMM\n" PLAIN, "minutes run together"},
    {"lat,lon\nddmm.mmmm,dddmm.mmmm\n" PLAIN, "minutes run together"},
    {"lon (deg to 10 m),lat\n" PLAIN, "\"m\" is not understood"},
    {"x (local m),y (local m)\n" PLAIN, "is in \"m\""},
    {"lon,colat\n0,-5\n", "no colatitude"},
    {"05 20 00 -05 00 00\n", "colons"},
    {"lon,lat\n0,0\nNA,NA\n" PLAIN, "line 3, column 1 is NA"},
    {"lon,lat\n" OPEN "0,0\n\n" PLAIN, "--feature"},
};

/* What the terminal would say. */
static char *load(const char *text, const char *columns, const char *feature, Scene *scene) {
    g_auto(LoadReport) report = load_report_new();
    g_autoptr(GError) error = NULL;
    LoadOptions options = {.columns = columns, .columns_up_to = HEADER_LONLAT, .feature = feature};
    *scene = scene_default();
    load_bytes(text, strlen(text), "file.txt", &options, scene, &report, &error);
    g_ptr_array_add(report.notices, NULL);
    g_autofree char *said =
        error ? g_strdup(error->message) : g_strjoinv("; ", (char **)report.notices->pdata);
    g_autofree char *in_window = worded_for(FOR_WINDOW, said);
    assert_null(strstr(in_window, "--columns"));
    return worded_for(FOR_TERMINAL, said);
}

static void assert_read(const Case *c, const char *columns, const char *says) {
    g_auto(Scene) scene = {0};
    g_autofree char *said = load(c->text, columns, c->feature, &scene);
    if (!scene.shape || (says && !*says && *said)) {
        fail_msg("%s\ngave: %s", c->text, said);
        return;
    }
    if (says) assert_contains(said, says);
    assert_int_equal(scene.shape->count, c->count);
    assert_near(scene.shape->vertices[0].lon, c->lon, 1e-13);
    assert_near(scene.shape->vertices[0].lat, c->lat, 1e-13);
}

static char *refusal_of(const char *text, const char *says) {
    g_auto(Scene) scene = {0};
    char *said = load(text, NULL, NULL, &scene);
    if (scene.shape) fail_msg("%s\nwas accepted", text);
    assert_contains(said, says);
    return said;
}

static void units_and_rings_are_honoured(void **state) {
    (void)state;
    for (const Case *c = READ; c < READ + COUNT(READ); c++) assert_read(c, NULL, c->says);
}

static void following_the_advice_gives_the_polygon(void **state) {
    (void)state;
    for (const Case *c = ADVISED; c < ADVISED + COUNT(ADVISED); c++) {
        g_autofree char *said = refusal_of(c->text, c->says);
        g_auto(GStrv) parts = g_regex_split_simple("--columns '?([^' ;.]+)", said, 0, 0);
        assert_non_null(parts[1]);
        assert_read(c, parts[1], NULL);
    }
}

static void what_cannot_be_read_is_refused_by_name(void **state) {
    (void)state;
    for (size_t k = 0; k < COUNT(REFUSED); k++) g_free(refusal_of(REFUSED[k][0], REFUSED[k][1]));
}

static void bare_names_in_the_option_keep_the_file_s_units(void **state) {
    (void)state;
    assert_read(&(Case){"RA,Dec\n" HOURS, "", 3, 80, -5.5, NULL}, "lon,lat", "");
    assert_read(&(Case){"a,b\nh,deg\n" PLAIN, "", 3, 90, 20, NULL}, "lon,lat", "");
    assert_read(&(Case){"lon [h],lat\n" PLAIN, "", 3, 6, 20, NULL}, "lon[deg],lat", "overrides");
    assert_read(&(Case){"west_lon,lat\n" PLAIN, "", 3, 6, 20, NULL}, "lon[east],lat[north]", "");
}

static void the_option_takes_a_catalogue_s_own_names(void **state) {
    (void)state;
    assert_read(&(Case){"GLAT,GLON\n" PLAIN, "", 3, 20, 6, NULL}, "GLAT,GLON", "");
    assert_read(&(Case){PLAIN, "", 3, 90, 20, NULL}, "l[h],b", "");
    assert_read(&(Case){HOURS, "", 3, 80, -5.5, NULL}, "alpha,delta", "");
    assert_read(&(Case){"1,2,6,20\n1,2,9,20\n1,2,9,30\n", "", 3, 6, 20, NULL}, "l,b,lon,lat", "");
}

static void the_option_is_not_ignored_in_silence(void **state) {
    (void)state;
    assert_read(&(Case){"POLYGON((6 20,12 20,12 30))", "", 3, 6, 20, NULL}, "lat,lon", "no table");
}

static void values_may_have_their_thousands_grouped(void **state) {
    (void)state;
    static const char *const TEXTS[] = {
        "lon,lat,value\ndeg,deg,m\n0,0,\"1,200.5\"\n10,0,\"1,350\"\n10,10,\"2,000,000\"\n",
        "lon;lat;value\n0;0;1.200,5\n10;0;1.350\n10;10;2.000.000\n",
        "lon;lat;value\n0;0;1\u202F200,500\n10;0;1 350\n10;10;2'000'000\n"};
    for (size_t k = 0; k < COUNT(TEXTS); k++) {
        g_auto(Scene) scene = scene_of_text(TEXTS[k]);
        assert_near(scene.shape->vertices[0].value, 1200.5, 0);
        assert_near(scene.shape->vertices[1].value, 1350, 0);
        assert_near(scene.shape->vertices[2].value, 2e6, 0);
    }
}

static void the_limit_of_columns_is_named(void **state) {
    (void)state;
    for (const char *separator = ",\t; "; *separator; separator++) {
        g_autoptr(GString) text = g_string_new(NULL);
        g_string_printf(text, "lon%clat", *separator);
        for (int i = 2; i < 16385; i++) g_string_append_printf(text, "%c0", *separator);
        g_string_append_printf(text, "\n8%c6\n", *separator);
        g_free(refusal_of(text->str, "line 1 has more than the limit of 16384 columns"));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(units_and_rings_are_honoured),
        cmocka_unit_test(following_the_advice_gives_the_polygon),
        cmocka_unit_test(what_cannot_be_read_is_refused_by_name),
        cmocka_unit_test(bare_names_in_the_option_keep_the_file_s_units),
        cmocka_unit_test(the_option_takes_a_catalogue_s_own_names),
        cmocka_unit_test(the_option_is_not_ignored_in_silence),
        cmocka_unit_test(the_limit_of_columns_is_named),
        cmocka_unit_test(values_may_have_their_thousands_grouped),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
