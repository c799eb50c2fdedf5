/** A pad to write on with a mouse or pen. */
@NullMarked
package org.bihua.studio.pad;

import org.jspecify.annotations.NullMarked;
