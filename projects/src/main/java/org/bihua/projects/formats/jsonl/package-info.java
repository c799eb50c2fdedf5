/** Samples as lines of JSON, in both directions and without loss. */
@NullMarked
package org.bihua.projects.formats.jsonl;

import org.jspecify.annotations.NullMarked;
