/** Single glyphs: LDA, quantised LVQ, MQDF and calibrated confidences. */
@NullMarked
package org.bihua.engine.classify;

import org.jspecify.annotations.NullMarked;
