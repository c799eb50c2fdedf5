/** Paints a sample in its own coordinates, and tells what is under the pointer. It changes nothing. */
@NullMarked
package org.bihua.studio.canvas;

import org.jspecify.annotations.NullMarked;
