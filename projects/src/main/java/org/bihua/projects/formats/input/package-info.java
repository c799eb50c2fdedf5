/** Files on disk and in zips, and their bytes as text, tables, XML and JSON, within stated limits. */
@NullMarked
package org.bihua.projects.formats.input;

import org.jspecify.annotations.NullMarked;
