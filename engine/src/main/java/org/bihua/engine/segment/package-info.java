/** Over-segmentation of a line into pieces, and the geometry that tells which pieces make a glyph. */
@NullMarked
package org.bihua.engine.segment;

import org.jspecify.annotations.NullMarked;
