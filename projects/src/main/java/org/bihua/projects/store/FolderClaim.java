package org.bihua.projects.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps a folder to one user within this process. H2 lets a process open a database twice, but the two would not share
 * the writer's lock; and to close any channel on the file would drop the lock that keeps other processes out.
 */
record FolderClaim(Path realFolder) implements AutoCloseable {
    private static final Set<Path> CLAIMED = ConcurrentHashMap.newKeySet();

    static FolderClaim on(Path folder) {
        try {
            Path realFolder = folder.toRealPath();
            if (!CLAIMED.add(realFolder)) {
                throw Diagnosis.openElsewhere(folder, null);
            }
            return new FolderClaim(realFolder);
        } catch (IOException e) {
            throw ProjectException.cannotWrite(folder, e);
        }
    }

    @Override
    public void close() {
        CLAIMED.remove(realFolder);
    }
}
