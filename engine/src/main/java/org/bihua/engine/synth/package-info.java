/** Imitates handwriting from the reference strokes. */
@NullMarked
package org.bihua.engine.synth;

import org.jspecify.annotations.NullMarked;
