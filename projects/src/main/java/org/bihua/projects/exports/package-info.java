/** Writes a project's samples as a data set, in the formats of other tools. */
@NullMarked
package org.bihua.projects.exports;

import org.jspecify.annotations.NullMarked;
