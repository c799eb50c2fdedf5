package org.bihua.projects.imports;

/** Follows an import. To cancel it, throw a {@code CancellationException}. */
@FunctionalInterface
public interface ImportProgress {
    ImportProgress IGNORED = (file, fraction) -> {};

    /** Called many times a second with the file being read and the share of all files that is done, from 0 to 1. */
    void update(String file, double fraction);
}
