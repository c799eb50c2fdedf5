/** Finds the confirmed work that is probably wrong, and the glyphs to look at first. */
@NullMarked
package org.bihua.projects.quality;

import org.jspecify.annotations.NullMarked;
