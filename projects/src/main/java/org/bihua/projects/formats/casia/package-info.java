/** CASIA's binary files. */
@NullMarked
package org.bihua.projects.formats.casia;

import org.jspecify.annotations.NullMarked;
