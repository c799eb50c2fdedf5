/** The open reference data that ships with the engine: how each character is written. */
@NullMarked
package org.bihua.engine.reference;

import org.jspecify.annotations.NullMarked;
