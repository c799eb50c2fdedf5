/** Finds the lines of a sample and the way each is written. */
@NullMarked
package org.bihua.engine.layout;

import org.jspecify.annotations.NullMarked;
