/** Who did what, and judging it: names, flags, review, a glyph's history, and confirming in bulk. */
@NullMarked
package org.bihua.studio.review;

import org.jspecify.annotations.NullMarked;
