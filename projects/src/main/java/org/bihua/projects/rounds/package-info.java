/** Trains models from confirmed work, compares them and keeps the active one. */
@NullMarked
package org.bihua.projects.rounds;

import org.jspecify.annotations.NullMarked;
