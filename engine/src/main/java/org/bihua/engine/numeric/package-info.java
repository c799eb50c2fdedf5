/** Linear algebra and a small perceptron. A matrix is an array of rows. */
@NullMarked
package org.bihua.engine.numeric;

import org.jspecify.annotations.NullMarked;
