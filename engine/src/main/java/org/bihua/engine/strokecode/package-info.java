/**
 * Fault-tolerant stroke codes (Wang, Zhao and Wang, 2007): an {@link org.bihua.engine.strokecode.Analysis} spells a
 * glyph in 22 symbols, and a {@link org.bihua.engine.strokecode.CodeReader} looks them up in editable tables.
 */
@NullMarked
package org.bihua.engine.strokecode;

import org.jspecify.annotations.NullMarked;
