/** Samples, and what is known about them: lines, glyphs, and who said so. */
@NullMarked
package org.bihua.projects.annotation;

import org.jspecify.annotations.NullMarked;
