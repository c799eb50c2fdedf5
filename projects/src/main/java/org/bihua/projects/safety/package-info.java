/** Checks of a project, its backups, and their restoring. */
@NullMarked
package org.bihua.projects.safety;

import org.jspecify.annotations.NullMarked;
