/** Handing work out, taking it in, and deciding between two people's. Each is a card over the window. */
@NullMarked
package org.bihua.studio.team;

import org.jspecify.annotations.NullMarked;
