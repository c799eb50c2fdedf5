/** The Train workspace: starting a round, and what the rounds have achieved. */
@NullMarked
package org.bihua.studio.training;

import org.jspecify.annotations.NullMarked;
