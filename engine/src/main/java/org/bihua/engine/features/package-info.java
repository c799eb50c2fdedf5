/** Turns a glyph into the 512 direction features that the classifiers read. */
@NullMarked
package org.bihua.engine.features;

import org.jspecify.annotations.NullMarked;
