/** Has the model read lines, around what people and imports have set. */
@NullMarked
package org.bihua.projects.proposals;

import org.jspecify.annotations.NullMarked;
