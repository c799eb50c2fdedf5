/** The linguist's workspace: the project's tables, what its samples say of each row, and previews of changes. */
@NullMarked
package org.bihua.studio.tables;

import org.jspecify.annotations.NullMarked;
