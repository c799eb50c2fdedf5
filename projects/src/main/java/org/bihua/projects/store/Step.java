package org.bihua.projects.store;

import java.util.OptionalLong;
import org.bihua.projects.annotation.Provenance;

/**
 * One entry of the journal: what one undo takes back.
 *
 * @param sample the sample that it changed; none if it changed several, added samples or edited a table
 */
public record Step(long id, Action action, Provenance.Person by, OptionalLong sample) {}
