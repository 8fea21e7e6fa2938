#include "checker/family.h"

SlFamily *sl_family_new(int limit) {
    SlFamily *family = g_new0(SlFamily, 1);
    family->limit = limit;
    family->holders = g_new0(SlHolders, limit);
    SL_VECTOR_RESERVE(family->entries, 1);
    return family;
}

void sl_family_free(SlFamily *family) {
    for (int n = 0; n < family->limit; n++)
        g_free(family->holders[n].words.items);
    g_free(family->holders);
    g_free(family->entries.items);
    g_free(family->ends.items);
    g_free(family);
}

void sl_family_add(SlFamily *family, SlMembers set) {
    const int word = family->count / 64;
    for (int i = 0; i < set.count; i++) {
        SlHolders *holders = &family->holders[set.items[i]];
        if (holders->words.count == 0) {
            holders->first_word = word;
            family->held_count++;
        }
        while (holders->first_word + holders->words.count <= word)
            SL_VECTOR_PUSH(holders->words, 0);
        SL_VECTOR_LAST(holders->words) |= (guint64)1 << family->count % 64;
        SL_VECTOR_PUSH(family->entries, set.items[i]);
    }
    SL_VECTOR_PUSH(family->ends, family->entries.count);
    family->count++;
}

int sl_family_find_superset(const SlFamily *family, SlMembers set, int end) {
    int first_word = 0;
    for (int i = 0; i < set.count; i++) {
        const SlHolders *holders = &family->holders[set.items[i]];
        first_word = MAX(first_word, holders->first_word);
        end = MIN(end, 64 * (holders->first_word + holders->words.count));
    }
    /* The number that ruled out one word is tried first on the next. */
    int start = 0;
    for (int word = (end + 63) / 64 - 1; word >= first_word; word--) {
        guint64 sets = end < 64 * (word + 1) ? ((guint64)1 << end % 64) - 1 : G_MAXUINT64;
        for (int tried = 0; tried < set.count; tried++) {
            const SlHolders *holders = &family->holders[set.items[start]];
            sets &= holders->words.items[word - holders->first_word];
            if (sets == 0)
                break;
            start = start + 1 < set.count ? start + 1 : 0;
        }
        if (sets != 0)
            return 64 * word + 63 - __builtin_clzll(sets);
    }
    return SL_NONE;
}

SlFamily *sl_family_dup_maximal(const SlFamily *family, const bool *is_number_gone,
                                const bool *is_set_gone) {
    /* First go the sets that lie in an earlier one, and then those that lie in a later one. */
    g_autoptr(SlFamily) distinct = sl_family_new(family->limit);
    g_autofree int *kept = g_new(int, family->limit + 1);
    for (int s = 0; s < family->count; s++) {
        if (is_set_gone != NULL && is_set_gone[s])
            continue;
        const SlMembers whole = sl_family_get(family, s);
        SlMembers set = {kept, 0};
        for (int i = 0; i < whole.count; i++)
            if (is_number_gone == NULL || !is_number_gone[whole.items[i]])
                kept[set.count++] = whole.items[i];
        if (set.count > 0 && sl_family_find_superset(distinct, set, distinct->count) == SL_NONE)
            sl_family_add(distinct, set);
    }
    SlFamily *maximal = sl_family_new(family->limit);
    for (int s = 0; s < distinct->count; s++)
        if (sl_family_find_superset(distinct, sl_family_get(distinct, s), distinct->count) == s)
            sl_family_add(maximal, sl_family_get(distinct, s));
    return maximal;
}

SlFamily *sl_family_dup_transposed(const SlFamily *family) {
    SlFamily *transposed = sl_family_new(family->count);
    g_autofree int *sets = g_new(int, family->count + 1);
    for (int n = 0; n < family->limit; n++) {
        const SlHolders *holders = &family->holders[n];
        int count = 0;
        for (int w = 0; w < holders->words.count; w++)
            for (guint64 bits = holders->words.items[w]; bits != 0; bits &= bits - 1)
                sets[count++] = 64 * (holders->first_word + w) + __builtin_ctzll(bits);
        sl_family_add(transposed, (SlMembers){sets, count});
    }
    return transposed;
}
