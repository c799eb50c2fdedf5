/** The lens: one glyph, enlarged, with its parts, its form, its elements and the stroke code that they spell. */
@NullMarked
package org.bihua.studio.makeup;

import org.jspecify.annotations.NullMarked;
