/** Finding a label without an input method: by pinyin, by component, by code point or by drawing. */
@NullMarked
package org.bihua.studio.labels;

import org.jspecify.annotations.NullMarked;
