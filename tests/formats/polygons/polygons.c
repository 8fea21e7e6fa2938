/* The formats that hold nothing but polygons: .pol, WKT, GeoJSON and CG:SHOP. */
#include "formats/reading.h"

#define TRIANGLE "F 0 0 4 0 0 4"
#define CLOSED TRIANGLE " 0 0"
#define RING "[[0, 0], [4, 0], [0, 4], [0, 0]]"

static void test_pol(void) {
    CHECK(check_plans, {"3 0/1 0/1 4/1 0/1 0/1 4/1", TRIANGLE}, {"3 0 0 4 0 0 4 0\n", TRIANGLE},
          {"# a triangle, small\n3\n0 0\n4.0 0\n0 8/2\n", TRIANGLE}, {"3 0 0\n4 0\n0 4", TRIANGLE},
          {"3 0 0 4 0 0 4\n1\n3 1 1 1/3 1 1 2", TRIANGLE "; H 1 1 1/3 1 1 2"});
    CHECK(
        check_errors,
        {"4 0 0 4 0 0 4", "the outline promises 4 vertices, but the file ends after 3"},
        {"3 0 0 4 0 0 4 2 3 1 1 2 1 1 2", "column 15: the file promises 2 holes, but ends after 1"},
        {"3 0 0 4 0 0 4 1 3 1 1", "hole 1 promises 3 vertices"},
        {"3 0 0 4 0 0 4 1/1 1/1", "expected a count, but found “1/1”"},
        {"3 0 0 4 0 0 4 0 5", "“5” comes after all that the counts promise"},
        {"2 0 0 4 0", "a ring needs at least 3"},
        {"3\n0 0\n4 O\n0 4", "line 3, column 3: y of point 2: “O” is not a number"});
}

static void test_wkt(void) {
    CHECK(check_plans, {"POLYGON ((0 0, 4 0, 0 4, 0 0))", CLOSED},
          {"polygon z((0 0 1,4 0 1,0 4 1,0 0 1))", CLOSED},
          {"SRID=3857;POLYGONZM((0 0 1 2,4 0 1 2,0 4 1 2,0 0 1 2));", CLOSED},
          {"geom\n\"POLYGON ((0 0, 4e0 0, 0 4, 0 0))\"\n", CLOSED},
          {"MULTIPOLYGON (((0 0,4 0,0 4),(1 1,2 1,1 2)), EMPTY, ((5 5,6 5,5 6.1)))",
           TRIANGLE "; H 1 1 2 1 1 2; F 5 5 6 5 5 6.1"},
          {"GEOMETRYCOLLECTION (POINT (1 1), GEOMETRYCOLLECTION (POLYGON ((0 0,4 0,0 4))))",
           TRIANGLE});
    CHECK(check_notices, {"POINT (1 1)\nPOLYGON ((0 0,4 0,0 4,0 0))", "not a polygon: 1 × POINT"},
          {"POLYGON ((0 0,4 0,0 4))", "Closed 1 ring"});
    CHECK(check_errors, {"POLYGON EMPTY", "holds no polygon"},
          {"LINESTRING (0 0, 1 1)", "the lines enclose no floor"},
          {"POINT (0 0)", "no polygon, only 1 × POINT"}, {"POLYGON ((0 0, 4 0, 0 4", "cut short"},
          {"POLYGON (0 0, 4 0, 0 4)", "column 10: expected “(”, but found “0”"},
          {"POLYGON ((0 0,\n4 0 0 4, 0 0))", "line 2, column 1: this point has 4 coordinates"},
          {"POLYGON ((0,5 0, 4 0, 0 4))", "expected a coordinate"});
}

static void test_geojson(void) {
    CHECK(
        check_plans, {"{\"type\": \"Polygon\", \"coordinates\": [" RING "]}", CLOSED},
        {"{\"TYPE\": \"feature\", \"geometry\": {\"type\": \"GeometryCollection\", \"geometries\": "
         "[{\"type\": \"MultiPolygon\", \"coordinates\": [[" RING "]]}]}}",
         CLOSED},
        {"{\"type\": \"Polygon\", \"coordinates\": [[[0.1, 0, 7], [123456789012345678901234567890, "
         "0], "
         "[0, 1e-2]]]}",
         "F 0.1 0 123456789012345678901234567890 0 0 0.01"},
        {"// a note\n" RING, "N 0 0 4 0 0 4 0 0"},
        {"[[{\"x\": 0, \"y\": 0}, {\"y\": 0, \"x\": 4}, {\"x\": 0, \"y\": \"1/3\"}]]",
         "N 0 0 4 0 0 1/3"});
    CHECK(check_errors,
          {"{\"type\": \"Polygon\",\n \"coordinates\": " RING "}",
           "line 2, column 17: these coordinates have the wrong number of brackets"},
          {"{\"type\": \"Polygon\"}", "lacks “coordinates”"},
          {"{\"type\": \"Point\", \"coordinates\": [1, 2]}", "only 1 × Point"},
          {"{\"type\": \"Polygon\", \"coordinates\": [[[0, 0], [4, null], [0, 4]]]}",
           "expected a number"},
          {"{\"type\": \"Polygon\", \"coordinates\": [[[0, 0],", "cut short"},
          {"{\"type\":\n'Polygon'}", "line 2"},
          {"{\"walls\": []}", "not a gallery in any of the formats"});
}

static void test_cgshop(void) {
    CHECK(check_plans, {"{\"type\": \"CGSHOP2023_Instance\", \"outer_boundary\": [{\"x\": 0, "
                        "\"y\": 0}, {\"x\": 4, \"y\": 0}, "
                        "{\"x\": 0, \"y\": 4}], \"holes\": [[{\"x\": 1, \"y\": 1}, {\"x\": 2, "
                        "\"y\": 1}, {\"x\": 1, \"y\": 2}]]}",
                        TRIANGLE "; H 1 1 2 1 1 2"});
    CHECK(check_errors, {"{\"outer_boundary\": [{\"x\": 0}]}", "column 21: expected a point"});
}

static void assert_x_scale(const char *text, double expected) {
    g_autoptr(SlImport) import = read_text(text, NULL);
    g_assert_cmpfloat_with_epsilon(import->document->axes.x_scale, expected, 1e-12);
}

static void test_degrees(void) {
#define NORTH "\"type\": \"Polygon\", \"coordinates\": [[[10, 59], [12, 59], [10, 61]]]}"
    assert_x_scale("{" NORTH, 0.5);
    assert_x_scale("{\"crs\": {\"properties\": {\"name\": \"EPSG:4326\"}}, " NORTH, 0.5);
    assert_x_scale("{\"crs\": {\"properties\": {\"name\": \"EPSG:25832\"}}, " NORTH, 1);
    assert_x_scale("{\"crs\": null, " NORTH, 1);
    assert_x_scale("{\"type\": \"Polygon\", \"coordinates\": [[[10, 59], [12, 59], [10, 91]]]}", 1);
    assert_x_scale("SRID=4326;POLYGON((10 59, 12 59, 10 61))", 0.5);
    assert_x_scale("POLYGON((10 59, 12 59, 10 61))", 1);
    assert_x_scale("Latitude,Longitude\n59,10\n59,12\n61,10", 0.5);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/polygons/pol", test_pol);
    g_test_add_func("/polygons/wkt", test_wkt);
    g_test_add_func("/polygons/geojson", test_geojson);
    g_test_add_func("/polygons/cgshop", test_cgshop);
    g_test_add_func("/polygons/degrees", test_degrees);
    return g_test_run();
}
