/** One small handler for each thing that the pointer can do on the canvas. */
@NullMarked
package org.bihua.studio.tools;

import org.jspecify.annotations.NullMarked;
