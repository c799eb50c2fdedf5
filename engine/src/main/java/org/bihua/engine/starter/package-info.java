/** Regenerates the data that ships with the engine, from open reference packages alone. */
@NullMarked
package org.bihua.engine.starter;

import org.jspecify.annotations.NullMarked;
