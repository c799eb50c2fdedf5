/** Files and folders that label the handwriting in other files. */
@NullMarked
package org.bihua.projects.formats.labels;

import org.jspecify.annotations.NullMarked;
