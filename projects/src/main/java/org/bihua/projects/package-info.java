/** A user's project. {@link org.bihua.projects.Project} is the way in. */
@NullMarked
package org.bihua.projects;

import org.jspecify.annotations.NullMarked;
