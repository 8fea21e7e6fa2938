#include "formats/document/partition-wall.h"

static void clear_partition(gpointer data) {
    const SlPartition *partition = data;
    sl_point_list_unref(partition->ends);
    g_array_unref(partition->doorways);
}

GArray *sl_partition_array_new(void) {
    GArray *partitions = g_array_new(FALSE, FALSE, sizeof(SlPartition));
    g_array_set_clear_func(partitions, clear_partition);
    return partitions;
}

GArray *sl_doorway_array_new(void) {
    return g_array_new(FALSE, FALSE, sizeof(SlDoorway));
}
