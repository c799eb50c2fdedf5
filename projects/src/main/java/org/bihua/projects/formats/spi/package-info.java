/** What a format implements. */
@NullMarked
package org.bihua.projects.formats.spi;

import org.jspecify.annotations.NullMarked;
