/** An open project as the window sees it: its threads, its counts and its long jobs. */
@NullMarked
package org.bihua.studio.session;

import org.jspecify.annotations.NullMarked;
