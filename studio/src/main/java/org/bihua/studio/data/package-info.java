/** The Data workspace: files in, data sets out, and the versions between. */
@NullMarked
package org.bihua.studio.data;

import org.jspecify.annotations.NullMarked;
