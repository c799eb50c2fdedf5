/** Image files. */
@NullMarked
package org.bihua.projects.formats.image;

import org.jspecify.annotations.NullMarked;
