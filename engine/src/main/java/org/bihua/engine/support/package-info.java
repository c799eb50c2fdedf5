/** Plumbing that the other packages share: binary files and lazy loading. */
@NullMarked
package org.bihua.engine.support;

import org.jspecify.annotations.NullMarked;
