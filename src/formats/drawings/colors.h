/* Colours as CSS spells them. They only tell ink from ground, so rare names are approximated. */
#pragma once

#include "floor/sheet.h"

/* Reads the colour that `text` starts with. A gradient, a pattern or an unknown name is grey. */
SlRgba sl_color_parse(const char *text);
