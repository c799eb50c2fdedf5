/** Labelled glyphs in, models out. */
@NullMarked
package org.bihua.engine.train;

import org.jspecify.annotations.NullMarked;
