/** Shows writing to a pretrained line recognizer, and turns its frames into votes on glyphs. */
@NullMarked
package org.bihua.engine.network;

import org.jspecify.annotations.NullMarked;
