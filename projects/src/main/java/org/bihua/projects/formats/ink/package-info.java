/** Ink in text files. */
@NullMarked
package org.bihua.projects.formats.ink;

import org.jspecify.annotations.NullMarked;
