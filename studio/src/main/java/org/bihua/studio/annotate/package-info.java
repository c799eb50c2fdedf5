/** The Annotate workspace: thin views over the editor. */
@NullMarked
package org.bihua.studio.annotate;

import org.jspecify.annotations.NullMarked;
