/* Finds the translations, for every folder's messages. */
#pragma once

/* Call it first in main(). It leaves LC_NUMERIC alone, so numbers keep their decimal point. */
void sl_i18n_init(void);
