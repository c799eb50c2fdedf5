/** Checks finished work: labels, boxes, and glyphs that are unlike their fellows. */
@NullMarked
package org.bihua.engine.audit;

import org.jspecify.annotations.NullMarked;
