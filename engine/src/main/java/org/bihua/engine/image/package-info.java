/** Grey images, and how ink is told from paper. */
@NullMarked
package org.bihua.engine.image;

import org.jspecify.annotations.NullMarked;
