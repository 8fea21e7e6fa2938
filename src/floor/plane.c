#include "floor/plane.h"

static bool straddles(SlXYLine line, SlXYLine other, double margin) {
    const SlXY direction = sl_line_direction(other);
    const double from = sl_xy_cross(direction, sl_xy_minus(line.from, other.from));
    const double to = sl_xy_cross(direction, sl_xy_minus(line.to, other.from));
    return MIN(from, to) < -margin && MAX(from, to) > margin;
}

bool sl_lines_cross(SlXYLine a, SlXYLine b, double margin) {
    return straddles(a, b, margin) && straddles(b, a, margin);
}

static int compare_positions(const void *first, const void *second) {
    const SlXY *a = first;
    const SlXY *b = second;
    return a->x != b->x ? (a->x > b->x) - (a->x < b->x) : (a->y > b->y) - (a->y < b->y);
}

void sl_xy_vector_sort_distinct(SlXYVector *positions) {
    if (positions->count == 0)
        return;
    qsort(positions->items, positions->count, sizeof(SlXY), compare_positions);
    int count = 1;
    for (int i = 1; i < positions->count; i++)
        if (compare_positions(&positions->items[i], &positions->items[count - 1]) != 0)
            positions->items[count++] = positions->items[i];
    positions->count = count;
}

/* Andrew's monotone chain. */
void sl_xy_vector_wrap(SlXYVector *positions) {
    sl_xy_vector_sort_distinct(positions);
    const int count = positions->count;
    if (count < 3)
        return;
    SlXYVector hull = {0};
    for (int side = 0; side < 2; side++) {
        const int start = hull.count;
        for (int i = 0; i < count; i++) {
            const SlXY next = positions->items[side == 0 ? i : count - 1 - i];
            while (hull.count >= start + 2 &&
                   sl_xy_cross(sl_xy_minus(SL_VECTOR_LAST(hull), hull.items[hull.count - 2]),
                               sl_xy_minus(next, SL_VECTOR_LAST(hull))) <= 0)
                hull.count--;
            SL_VECTOR_PUSH(hull, next);
        }
        hull.count--;
    }
    SL_VECTOR_CLEAR(*positions);
    *positions = hull;
}

double sl_xy_vector_wrap_and_measure(SlXYVector *positions) {
    sl_xy_vector_wrap(positions);
    double perimeter = 0;
    for (int i = 0; i < positions->count; i++)
        perimeter +=
            sl_xy_distance(positions->items[i], positions->items[(i + 1) % positions->count]);
    return perimeter;
}

static int compare_samples(const void *first, const void *second) {
    const SlSample *a = first;
    const SlSample *b = second;
    if (a->value == b->value)
        return (a->weight > b->weight) - (a->weight < b->weight);
    return (a->value > b->value) - (a->value < b->value);
}

void sl_samples_sort(SlSampleVector *samples) {
    if (samples->count > 1)
        qsort(samples->items, samples->count, sizeof(SlSample), compare_samples);
}

double sl_samples_find_quantile(SlSampleVector *samples, double share) {
    if (samples->count == 0)
        return 0;
    sl_samples_sort(samples);
    double rest = 0;
    for (int i = 0; i < samples->count; i++)
        rest += share * samples->items[i].weight;
    int index = 0;
    while (index < samples->count - 1 && (rest -= samples->items[index].weight) > 0)
        index++;
    return samples->items[index].value;
}
