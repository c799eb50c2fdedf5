/** What every view shares: words, theme, background work, notices and small widgets. */
@NullMarked
package org.bihua.studio.ui;

import org.jspecify.annotations.NullMarked;
