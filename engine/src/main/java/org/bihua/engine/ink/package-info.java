/** Pen strokes and their geometry. */
@NullMarked
package org.bihua.engine.ink;

import org.jspecify.annotations.NullMarked;
