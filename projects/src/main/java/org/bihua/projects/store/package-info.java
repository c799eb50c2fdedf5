/** The H2 database of a project: samples, the queue and the journal. */
@NullMarked
package org.bihua.projects.store;

import org.jspecify.annotations.NullMarked;
