/** The labels that come with a sample, and how they find their ink. */
@NullMarked
package org.bihua.projects.formats.truth;

import org.jspecify.annotations.NullMarked;
