package org.bihua.projects.formats.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** A file on disk, in a zip or within another file. */
public sealed interface InputFile permits DiskFile, Archive.Member, Embedded {
    /** The path to show to the user. */
    String path();

    /** The same for any two ways to reach the file: absolute, with {@code /} between the parts. */
    String id();

    long size();

    InputStream open() throws IOException;

    /** The file at a path with {@code /} from this one's folder, in another letter case if need be. */
    Optional<InputFile> sibling(String relative);

    /** The images in and below this file's folder, or the folder so many levels above it. */
    NearbyImages imagesAround(int levelsUp);

    Neighbours neighbours();

    /** The name of the folder that holds it. */
    default String folderName() {
        String folder = id().substring(0, id().lastIndexOf('/'));
        return folder.substring(folder.lastIndexOf('/') + 1);
    }

    default String name() {
        return id().substring(id().lastIndexOf('/') + 1);
    }

    /** The name without its last suffix. */
    default String stem() {
        int dot = name().lastIndexOf('.');
        return dot > 0 ? name().substring(0, dot) : name();
    }

    default byte[] readAll(int maxMegabytes) throws IOException {
        int limit = maxMegabytes << 20;
        if (size() <= limit) {
            try (InputStream in = open()) {
                byte[] bytes = in.readNBytes(limit + 1);
                if (bytes.length <= limit) {
                    return bytes;
                }
            }
        }
        throw new Refusal(Reason.OVER_LIMIT, "the file is larger than the limit of " + maxMegabytes + " MB");
    }
}
