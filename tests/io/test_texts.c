/* Pasted arrays, meshes, regions of the sky and named outlines. */
#include "support/scenes.h"

#include <string.h>

typedef struct {
    const char *text, *feature;
    double lonlats[3][2];
} Readable;

#define OCTANT                                                                                     \
    {                                                                                              \
        {0, 0}, {90, 0}, { 0, 90 }                                                                 \
    }
#define PLOT                                                                                       \
    {                                                                                              \
        {80, -5}, {90, -5}, { 90, 10 }                                                             \
    }

#define TABLE "lat,lon\n-5,80\n-5,90\n10,90\n"

static const Readable READABLE[] = {
    {"{{1,0,0},{0,1,0},{0,0,1}}", NULL, OCTANT},
    {"Out[3]= Polygon[{{1.`16., 0, 0}, (* y *) {0, 10.*^-1, 0},\n {0, 0, 2/2}}]", NULL, OCTANT},
    {"V = [1 0 0; 0 1 0; 0 0 1];", NULL, OCTANT},
    {"% plot\nV = [80, -5 % first\n  90 ...\n -5\n 90 10];", NULL, PLOT},
    {"[[1,0,0],[0,1,0],[0,0,1]]", NULL, OCTANT},
    {"[[ 80.  -5.]\n [ 90.  -5.]\n [ 90.  10.]]", NULL, PLOT},
    {"import numpy as np\nv = np.array([[80., -5.],\n [90., -5.], [9e1, 10.],], dtype=np.float32)",
     NULL, PLOT},
    {"[(np.float64(80.0), np.float64(-5.0)), (90, -5), (90, 10)]", NULL, PLOT},
    {"# lat lon\n[[-5., 80.], [-5., 90.], [10., 90.]]", NULL, PLOT},
    {"(* lat, lon *)\n{{-5, 80}, {-5, 90}, {10, 90}}", NULL, PLOT},
    {"latlon = [(-5, 80), (-5, 90), (10, 90)]", NULL, PLOT},
    {"(80, -5)\n(90, -5)\n(90, 10)\n", NULL, PLOT},
    {"{{{0,0},{9,0},{9,9}},{{80,-5},{90,-5},{90,10}}}", "2", PLOT},
    {"v 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3\n", NULL, OCTANT},
    {"# m\nmtllib a\no back\nv 0 0 -2\nv 2 0 0\nv 0 2 0\nvn 0 0 1\nf 1 3 2\no front\nv 0 0 2\nf "
     "2//1 3//1 -1//1\n",
     "front", OCTANT},
    {"OFF\n# c\n4 2 0\n1 0 0\n0 1 0\n0 0 1\n0 0 -1\n3 1 0 3\n3 0 1 2 255 0 0\n", "2", OCTANT},
    {"POLYGON ICRS 80.0 -5.0 90 -5 90 10", NULL, PLOT},
    {"Union ICRS ( Polygon 1 1 2 1 2 2 Polygon 80 -5 90 -5 90 10 )", "2", PLOT},
    {"Intersection ICRS (Polygon 80 -5 90 -5 90 10 Not (Circle 88 0 1))", NULL, PLOT},
    {"# Region file format: CIAO version 1.0\npolygon(80d,-5d,90d,-5d,90d,10d)", NULL, PLOT},
    {"# q\nid\ts_region\tt\n\t\ts\nA\tCIRCLE ICRS 1 2 3\t5\nB\tPOLYGON 80 -5 90 -5 90 10\t5\n",
     NULL, PLOT},
    {"s_region,id\n\"Union ICRS (Polygon 1 1 2 1 2 2 Polygon 80 -5 90 -5 90 10)\",A\nPolygon 1 2 "
     "3,B\n",
     "id=a", PLOT},
    {"# within POLYGON ICRS 1 1 2 1 2 2\n" TABLE, NULL, PLOT},
    {"fk5\npolygon(80,-5,90,-5,90,10)", NULL, PLOT},
    {"# Region file format: DS9\nglobal color=green\nicrs;circle(1,2,3\")\npolygon(1,1,2,1,2,2)\n"
     "polygon(5:20:00,-5:00:00,6h00m00s,-5d,90,+10:00:00) # text={Orion A}\n",
     "orion a", PLOT},
    {"galactic\npolygon 80:00:00 -5:00:00 90 -5 90 10", NULL, PLOT},
    {"area\n1\n  8.0E+01 -5\n  90 -5\n  90 10\n  80 -5\nEND\n!2\n 88 0\n 89 0\n 89 1\nEND\nEND\n",
     NULL, PLOT},
    {"AF\n 1,1\n 2,1\n 2,2\n*** end of line segment ***\nAN\n +8.0E+01,-5.0E+00\n 90,-5\n "
     "90,10\n*** end of line segment ***\n",
     "AN", PLOT},
    {"# kind x y z\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3\n", NULL, OCTANT},
    {"(2020, 2021)\n" TABLE, NULL, PLOT},
    {"Circle of 12 15 18 stones\n" TABLE, NULL, PLOT},
    {"Linear segment of coast\n" TABLE, NULL, PLOT},
    {"v 1 2 3\n" TABLE, NULL, PLOT},
};

static const char *const REFUSED[][2] = {
    {"{{1,0,0},{0,Sqrt[2],0},{0,0,1}}", "at \"Sqrt[2]"},
    {"[[1. 2.]\n [3. 4.]\n ...\n [5. 6.]]", "line 3"},
    {"V = [1 0 0; 0 1 0; 0 1];", "not as long"},
    {"V = [1 0 0; 0 1 0; 0 0 1]';", "transposed"},
    {"V = [0 9 9 5 0; 0 0 9 12 9];", "transpose"},
    {"V = [0 0; 9 0; 9 9]*pi/180;", "at \"*pi"},
    {"V = [0 0; 9 0; 9 9]\nW = [1 5; 1 2]", "a second array"},
    {"% radians\nV = [.1 .2; .3 .2; .3 .4]", "\"radians\""},
    {"{{0,0},{9,0},{9,9}", "still open"},
    {"v 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 4\n", "line 4: \"4\" is not one of the 3"},
    {"v 1 0 0\nv 0 1 0\nv 0 0 1\n", "no faces"},
    {"v 1 0 0\nv 0 1 0\nv 0 0 1.#QNAN0\nf 1 2 3\n", "line 3: \"1.#QNAN0\" is not a finite"},
    {"v 1 0 0\nv 0 0 1\nv 0,6 0,8 0\nf 1 2 3\n", "line 3: \"v 0,6 0,8 0\" has decimal commas"},
    {"OFF\n3 1 0\n1 0 0\n0 0 1\n0,6 0,8 0\n3 0 1 2\n", "decimal commas"},
    {"v 1 0 0\ncstype bezier\n", "\"cstype\""},
    {"OFF\n3 2 0\n1 0 0\n0 1 0\n0 0 1\n3 0 1 2\n", "announces 3 vertices and 2 faces"},
    {"4OFF\n3 1 0\n1 0 0 1\n", "4OFF"},
    {"POLYGON ICRS 80 -5 90 -5 90", "no latitude"},
    {"POLYGON ICRS 1 0 0 0 1 0 unit rad", "\"unit\""},
    {"POLYGON ICRS CARTESIAN3 1 0 0 0 1 0", "\"CARTESIAN3\""},
    {"Union ICRS (Circle 1 2 3 Not (Polygon 6 20 12 20 12 30))", "\"Not\""},
    {"Intersection ICRS (Polygon 6 20 12 20 12 30 Polygon 1 1 2 1 2 2)", "\"Intersection\""},
    {"Polygon ICRS 6 20 12 20 12 30 Not (Union (Circle 1 2 3))", "\"Not\""},
    {"Polygon ICRS 6 20 12 20 GALACTIC 12 30", "goes on in the galactic frame"},
    {"id,s_region\na,Polygon ICRS 1 1 2 1 2 2 Polygon FK4 5 5 6 5 6 6\n", "mixes the"},
    {"id,s_region\na,Polygon ICRS 1 1 2 1 2 2 7\n", "line 2, column 3: the last longitude"},
    {"# Region file format: CIAO version 1.0\npolygon(80,5,90,5,90,10)", "pixels"},
    {"CIRCLE ICRS 80 -5 2", "none of the regions is a polygon"},
    {"image\npolygon(80,5,90,5,90,10)", "counts pixels"},
    {"polygon(80,-5,90,-5,90,10)", "put a line \"icrs\" first"},
    {"area\n1\n 80 -5\n 90 -5\n 90 10 7\nEND\nEND\n", "line 5"},
    {"Title\nlat lon\n6 20\n12 20\n12 30\nEND\n", "line 6"},
};

static bool load(const char *text, const char *feature, Scene *scene, GError **error) {
    g_auto(LoadReport) report = load_report_new();
    return load_bytes(text, strlen(text), "test", &(LoadOptions){.feature = feature}, scene,
                      &report, error);
}

static void each_gives_its_triangle(void **state) {
    (void)state;
    for (const Readable *each = READABLE; each < READABLE + COUNT(READABLE); each++) {
        g_auto(Scene) scene = scene_default();
        g_autoptr(GError) error = NULL;
        if (!load(each->text, each->feature, &scene, &error))
            fail_msg("%s: %s", each->text, error->message);
        assert_int_equal(scene.shape->count, 3);
        for (size_t i = 0; i < 3; i++)
            assert_near(vec3_distance(shape_at(scene.shape, i),
                                      at_lonlat(each->lonlats[i][0], each->lonlats[i][1])),
                        0, 1e-15);
    }
}

static void what_is_not_understood_is_named(void **state) {
    (void)state;
    for (size_t k = 0; k < COUNT(REFUSED); k++) {
        g_auto(Scene) scene = scene_default();
        g_autoptr(GError) error = NULL;
        if (load(REFUSED[k][0], NULL, &scene, &error)) fail_msg("%s was read", REFUSED[k][0]);
        assert_contains(error->message, REFUSED[k][1]);
    }
}

static void faces_count_towards_the_limit_of_features(void **state) {
    (void)state;
    g_autoptr(GString) text = g_string_new("v 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3\n");
    for (int i = 0; i < 2000000; i++) g_string_append(text, "f\n");
    g_auto(Scene) scene = scene_default();
    g_autoptr(GError) error = NULL;
    assert_false(load(text->str, "1", &scene, &error));
    assert_contains(error->message, "more than the limit of 2000000 features");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_gives_its_triangle),
        cmocka_unit_test(what_is_not_understood_is_named),
        cmocka_unit_test(faces_count_towards_the_limit_of_features),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
