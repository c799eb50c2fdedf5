/** Brings files into a project. */
@NullMarked
package org.bihua.projects.imports;

import org.jspecify.annotations.NullMarked;
