/** Teams without a server: part of a project goes out as one file, and the work comes back as another. */
@NullMarked
package org.bihua.projects.teams;

import org.jspecify.annotations.NullMarked;
