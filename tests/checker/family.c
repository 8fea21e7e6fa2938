/* The checker's families, against brute force. */
#include "checker/family.h"

enum {
    LIMIT = 14,
    SET_COUNT = 400,
};

static SlIntVector list_members(guint mask) {
    SlIntVector members = {0};
    for (int n = LIMIT - 1; n >= 0; n--)
        if (mask >> n & 1)
            SL_VECTOR_PUSH(members, n);
    return members;
}

static void test_supersets(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(SlFamily) family = sl_family_new(LIMIT);
    guint masks[SET_COUNT] = {0};
    /* Numbers come and go, so that their blocks start and end at different places. */
    for (int s = 0; s < SET_COUNT; s++)
        for (int i = 0; i < 5; i++)
            masks[s] |= 1U << (s / 64 + g_rand_int_range(random, 0, 8));
    for (int added = 0; added < SET_COUNT; added++) {
        g_auto(SlIntVector) members = list_members(masks[added]);
        sl_family_add(family, &members);
        for (int s = added % 7; s < SET_COUNT; s += 7) {
            bool expected = false;
            for (int other = 0; other <= added; other++)
                expected |= (masks[s] & ~masks[other]) == 0;
            g_auto(SlIntVector) set = list_members(masks[s]);
            g_assert_cmpint(sl_family_has_superset(family, &set), ==, expected);
        }
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/checker/supersets", test_supersets);
    return g_test_run();
}
