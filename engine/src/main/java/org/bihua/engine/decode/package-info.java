/** The one lattice decoder that reads lines of ink and of image. */
@NullMarked
package org.bihua.engine.decode;

import org.jspecify.annotations.NullMarked;
