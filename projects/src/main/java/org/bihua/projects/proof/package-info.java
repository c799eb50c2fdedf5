/** Glyphs gathered from the whole project: by character, by sub-structure and by confused pair. */
@NullMarked
package org.bihua.projects.proof;

import org.jspecify.annotations.NullMarked;
