/** What a person can do to a sample, and the reading again that follows it. */
@NullMarked
package org.bihua.projects.edit;

import org.jspecify.annotations.NullMarked;
