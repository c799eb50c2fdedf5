/** The Proof workspace: glyphs side by side, to be checked and changed many at a time. */
@NullMarked
package org.bihua.studio.proof;

import org.jspecify.annotations.NullMarked;
