/** Handwriting, the regions of it that glyphs own, and labels on them. */
@NullMarked
package org.bihua.engine.sample;

import org.jspecify.annotations.NullMarked;
