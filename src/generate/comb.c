/* Chvátal's comb, with teeth of random heights: no point sees two tips, so it needs n / 3 guards.
 */
#include "generate/shapes.h"

void sl_plan_add_comb(SlPlan *plan, GRand *random, int vertices, G_GNUC_UNUSED int holes) {
    const int teeth = vertices / 3;
    /* A tooth is 2 wide and 1 from the next. The tip's view widens by 1 / (height - 1) on each
     * side down to the base, so the views stay apart at any height over 3. */
    const int least_height = MAX(7, teeth);
    g_auto(SlLatticeRing) ring = {0};
    for (int tooth = teeth - 1; tooth >= 0; tooth--) {
        const int height = g_rand_int_range(random, least_height, least_height * 3 / 2 + 1);
        SL_VECTOR_PUSH(ring, (SlLatticePoint){3 * tooth + 2, tooth < teeth - 1});
        SL_VECTOR_PUSH(ring, (SlLatticePoint){3 * tooth + 1, height});
        SL_VECTOR_PUSH(ring, (SlLatticePoint){3 * tooth, tooth > 0});
    }
    sl_lattice_add_to_plan(plan, SL_RING_FLOOR, &ring, 1);
}
