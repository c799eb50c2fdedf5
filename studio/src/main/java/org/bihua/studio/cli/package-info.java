/** The command line, which docs/command-line.md describes. */
@NullMarked
package org.bihua.studio.cli;

import org.jspecify.annotations.NullMarked;
