/** Scores a recognizer on labelled samples, and keeps what became of each glyph. */
@NullMarked
package org.bihua.projects.evaluation;

import org.jspecify.annotations.NullMarked;
