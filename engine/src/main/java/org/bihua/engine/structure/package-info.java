/** Sub-structure guided matching of ink, after Xiao and Dai, and the table that guides it. */
@NullMarked
package org.bihua.engine.structure;

import org.jspecify.annotations.NullMarked;
