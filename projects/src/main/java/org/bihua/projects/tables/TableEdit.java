package org.bihua.projects.tables;

/** A change to the tables. It may be run several times, on whatever the tables are by then. */
@FunctionalInterface
public interface TableEdit {
    /** The changed tables; an {@code IllegalArgumentException} with the reason refuses the change. */
    Tables applyTo(Tables tables);
}
