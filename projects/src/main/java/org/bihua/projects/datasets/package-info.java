/** The project as a data set: its splits, its frozen versions, and the texts that go with them. */
@NullMarked
package org.bihua.projects.datasets;

import org.jspecify.annotations.NullMarked;
