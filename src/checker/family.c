#include "checker/family.h"

SlFamily *sl_family_new(int limit) {
    SlFamily *family = g_new(SlFamily, 1);
    *family = (SlFamily){limit, 0, g_new0(SlSetBlocks, limit)};
    return family;
}

void sl_family_free(SlFamily *family) {
    for (int n = 0; n < family->limit; n++)
        g_free(family->holders[n].items);
    g_free(family->holders);
    g_free(family);
}

void sl_family_add(SlFamily *family, const SlIntVector *set) {
    const int index = family->count / 64;
    for (int i = 0; i < set->count; i++) {
        SlSetBlocks *blocks = &family->holders[set->items[i]];
        if (blocks->count == 0 || SL_VECTOR_LAST(*blocks).index != index)
            SL_VECTOR_PUSH(*blocks, (SlSetBlock){index, 0});
        SL_VECTOR_LAST(*blocks).bits |= G_GUINT64_CONSTANT(1) << family->count % 64;
    }
    family->count++;
}

static guint64 find_bits(const SlSetBlocks *blocks, int index) {
    int low = 0;
    for (int high = blocks->count; low < high;) {
        const int middle = low + (high - low) / 2;
        if (blocks->items[middle].index < index)
            low = middle + 1;
        else
            high = middle;
    }
    return low < blocks->count && blocks->items[low].index == index ? blocks->items[low].bits : 0;
}

bool sl_family_has_superset(const SlFamily *family, const SlIntVector *set) {
    if (set->count == 0)
        return true;
    const SlSetBlocks *rarest = &family->holders[set->items[0]];
    for (int i = 1; i < set->count; i++)
        if (family->holders[set->items[i]].count < rarest->count)
            rarest = &family->holders[set->items[i]];
    for (int at = rarest->count - 1; at >= 0; at--) {
        SlSetBlock block = rarest->items[at];
        for (int i = 0; i < set->count && block.bits != 0; i++)
            block.bits &= find_bits(&family->holders[set->items[i]], block.index);
        if (block.bits != 0)
            return true;
    }
    return false;
}
