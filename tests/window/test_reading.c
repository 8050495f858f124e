/* Reading an open file in another way, and opening a lesson. */
#include "driver.h"

#define ISLANDS                                                                                    \
    "{\"features\":[{\"id\":\"ALP\",\"properties\":{\"name\":\"First\"},\"geometry\":[[0,0],[9,0]" \
    ","                                                                                            \
    "[0,9]]},{\"properties\":{\"name\":\"Second\",\"iso_a3\":\"BET\"},\"geometry\":{\"type\":"     \
    "\"MultiPolygon\",\"coordinates\":[[[[0,0],[2,0],[0,2]]],[[[20,0],[30,0],[20,9]]]]}}]}"
#define LESSON                                                                                     \
    "{\"format\":\"sphbary-tour\",\"version\":1,\"steps\":[{\"title\":\"Our lesson\",\"text\":"    \
    "\"Look.\",\"scene\":{\"preset\":\"star\"}}]}"

static void open_file(Driver *window, const char *name_and_enter) {
    act(window, "key ctrl+o");
    type_text(window, name_and_enter);
}

static void assert_second_longitude(const Driver *window, double lon) {
    assert_near(window->scene.shape->vertices[1].lon, lon, 0);
}

static void each_document_can_be_read_in_another_way(void **state) {
    (void)state;
    write_text("islands.json", ISLANDS);
    write_text("table.txt", "0 0\n40 5\n10 30\n");
    Driver *window = window_open("- --feature first --size 1280x720 < islands.json");
    Box place = text_box(window, "Read as…");
    click_text(window, "Read as…");
    type_text(window, "bet\n");
    assert_second_longitude(window, 30);
    act(window, "key ctrl+r ctrl+Tab Down Return");
    assert_second_longitude(window, 2);
    open_file(window, "table.txt\n");
    assert_near(text_box(window, "Read as…").y, place.y, 0);
    act(window, "key ctrl+r");
    type_text(window, "lat,lon\n");
    assert_second_longitude(window, 5);
    act(window, "key ctrl+z");
    assert_second_longitude(window, 40);
    act(window, "key ctrl+z ctrl+r");
    type_text(window, "alp\n");
    assert_second_longitude(window, 9);
    window_quit(window);
}

static void a_workbook_offers_its_sheets_and_a_shapefile_its_features(void **state) {
    (void)state;
    write_text("Notes.csv", "lon,lat\n0,0\n"); /* too short, so that the window asks */
    write_text("Ring.csv", "lon,lat\n0,0\n7,0\n0,9\n");
    write_text("two.csv",
               "name,WKT\na,\"POLYGON((0 0,1 9,9 0,0 0))\"\nb,\"POLYGON((0 0,3 9,9 0,0 0))\"\n");
    shell_ok("ogr2ogr book.xlsx Notes.csv && ogr2ogr -update book.xlsx Ring.csv && "
             "ogr2ogr two.shp two.csv -a_srs EPSG:4326");
    Driver *window = window_open("book.xlsx");
    click_text(window, "Sheet");
    click_text(window, "Ring");
    assert_second_longitude(window, 7);
    open_file(window, "two.shp\n");
    click_text(window, "b");
    assert_second_longitude(window, 3);
    window_quit(window);
}

static void advice_is_worded_for_the_window(void **state) {
    (void)state;
    write_text("Ring.csv", "lon,lat\n0,0\n7,0\n0,9\n");
    shell_ok("ogr2ogr book.ods Ring.csv && ogr2ogr -update book.ods Ring.csv -nln Again");
    Driver *window = window_open("book.ods");
    assert_non_null(shown_text(window, "“Read as…” picks another sheet."));
    assert_null(shown_text(window, "--"));
    window_quit(window);
}

static void opening_a_lesson_starts_it(void **state) {
    (void)state;
    write_text("lesson.json", LESSON);
    assert_refused("sphbary check lesson.json", 1, "this is a lesson");
    Driver *window = window_open("lesson.json");
    assert_non_null(shown_text(window, "Our lesson"));
    window_quit(window);
    window = window_open("--preset triangle --tour");
    open_file(window, "lesson.json\n");
    assert_non_null(shown_text(window, "Our lesson"));
    click_text(window, "Done");
    assert_int_equal(window->scene.shape->count, 3);
    shell_ok("xclip -selection clipboard < lesson.json >/dev/null 2>&1");
    act(window, "sleep 0.2 key ctrl+v");
    assert_non_null(shown_text(window, "Our lesson"));
    window_quit(window);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        WINDOW_TEST(each_document_can_be_read_in_another_way),
        WINDOW_TEST(a_workbook_offers_its_sheets_and_a_shapefile_its_features),
        WINDOW_TEST(advice_is_worded_for_the_window),
        WINDOW_TEST(opening_a_lesson_starts_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
