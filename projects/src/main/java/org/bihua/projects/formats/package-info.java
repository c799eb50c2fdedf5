/** Reads the files that people have. {@link org.bihua.projects.formats.SampleFiles} is the way in. */
@NullMarked
package org.bihua.projects.formats;

import org.jspecify.annotations.NullMarked;
