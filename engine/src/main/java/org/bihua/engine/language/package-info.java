/** Character bigrams. */
@NullMarked
package org.bihua.engine.language;

import org.jspecify.annotations.NullMarked;
