/** The engine's facade: {@link org.bihua.engine.Recognizer} reads handwriting with {@link org.bihua.engine.Models}. */
@NullMarked
package org.bihua.engine;

import org.jspecify.annotations.NullMarked;
