/** The list of samples to work through. */
@NullMarked
package org.bihua.studio.queue;

import org.jspecify.annotations.NullMarked;
