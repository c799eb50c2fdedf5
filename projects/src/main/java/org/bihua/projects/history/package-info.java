/** How a glyph came to be what it is. */
@NullMarked
package org.bihua.projects.history;

import org.jspecify.annotations.NullMarked;
