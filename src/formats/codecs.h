/* The functions in the table of formats, and the pieces that one format lends to another. */
#pragma once

#include "formats/reader.h"
#include "formats/writer.h"

bool sl_native_recognise(const SlReader *reader);
bool sl_native_read(SlReader *reader, GError **error);
bool sl_native_write(SlWriter *writer, GError **error);

bool sl_pol_recognise(const SlReader *reader);
bool sl_pol_read(SlReader *reader, GError **error);
bool sl_pol_write(SlWriter *writer, GError **error);

bool sl_wkt_recognise(const SlReader *reader);
bool sl_wkt_read(SlReader *reader, GError **error);
bool sl_wkt_write(SlWriter *writer, GError **error);

bool sl_geojson_recognise(const SlReader *reader);
bool sl_geojson_read(SlReader *reader, GError **error);
bool sl_geojson_write(SlWriter *writer, GError **error);

bool sl_cgshop_recognise(const SlReader *reader);
bool sl_cgshop_read(SlReader *reader, GError **error);

bool sl_list_recognise(const SlReader *reader);
bool sl_list_read(SlReader *reader, GError **error);
bool sl_list_write(SlWriter *writer, GError **error);

bool sl_svg_recognise(const SlReader *reader);
bool sl_svg_read(SlReader *reader, GError **error);

bool sl_dxf_recognise(const SlReader *reader);
bool sl_dxf_read(SlReader *reader, GError **error);

bool sl_ipe_recognise(const SlReader *reader);
bool sl_ipe_read(SlReader *reader, GError **error);

bool sl_graphml_recognise(const SlReader *reader);
bool sl_graphml_read(SlReader *reader, GError **error);

bool sl_triangle_recognise(const SlReader *reader);
bool sl_triangle_read(SlReader *reader, GError **error);

bool sl_sections_recognise(const SlReader *reader);
bool sl_sections_read(SlReader *reader, GError **error);

bool sl_ring_lines_recognise(const SlReader *reader);
bool sl_ring_lines_read(SlReader *reader, GError **error);

bool sl_moving_ai_recognise(const SlReader *reader);
bool sl_moving_ai_read(SlReader *reader, GError **error);

bool sl_ros_recognise(const SlReader *reader);
bool sl_ros_read(SlReader *reader, GError **error);

bool sl_image_file_recognise(GBytes *file);
bool sl_image_file_read(SlReader *reader, GError **error);

bool sl_pdf_recognise(GBytes *file);
bool sl_pdf_read(SlReader *reader, GError **error);

/* AGSol's answers, which are spelled like .pol files. */
SlAnswer *sl_sol_read(SlReader *reader, GError **error);
void sl_sol_append(GString *text, const SlPointList *guards, const char *gallery_name);

SlAnswer *sl_answer_json_read(SlReader *reader, const SlJson *object, GError **error);
/* The members of the object, without its braces. */
void sl_answer_json_append(GString *json, const SlAnswer *answer);
