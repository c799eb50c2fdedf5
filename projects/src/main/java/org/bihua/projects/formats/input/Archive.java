package org.bihua.projects.formats.input;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** An open zip. Its members are streamed, and their names are never those of files to write. */
final class Archive implements Closeable {
    private final Path file;
    private final String id;
    private final ZipFile zip;
    private final SortedMap<String, Member> members = new TreeMap<>();
    private final Map<String, Member> inAnyCase = new HashMap<>();
    private final Map<String, NearbyImages> images = new HashMap<>();
    private final Map<String, Neighbours> neighbours = new HashMap<>();

    Archive(Path file) throws IOException {
        this.file = file;
        id = DiskFile.idOf(file);
        try {
            zip = new ZipFile(file.toFile(), charsetOfNames(file));
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new Refusal(Reason.BAD_ZIP, "the zip cannot be opened: " + causeOf(e));
        }
        zip.stream()
                .filter(entry -> !entry.isDirectory() && !entry.getName().endsWith("\\"))
                .map(Member::new)
                .forEach(member -> {
                    members.put(member.inner, member);
                    inAnyCase.put(References.fold(member.inner), member);
                });
    }

    /** The library tells its causes apart only in words, such as "invalid CEN header (encrypted entry)". */
    private static String causeOf(Exception problem) {
        String said = Objects.requireNonNullElse(problem.getMessage(), "");
        if (said.contains("encrypted")) {
            return "it has a password; unpack it first";
        }
        return said.contains("compression method")
                ? "it is packed by another method than Deflate; unpack it first"
                : "it is cut short or damaged";
    }

    /** Chinese Windows writes names in GBK or Big5, and nothing in the zip says so. It also checks the limit. */
    private static Charset charsetOfNames(Path file) throws IOException {
        try (ZipFile raw = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            Limits.requireUnpacked(
                    (long) raw.stream().mapToDouble(ZipEntry::getSize).sum(), Files.size(file));
            // A name that the zip marks as UTF-8 comes decoded.
            byte[] unmarked = raw.stream()
                    .map(ZipEntry::getName)
                    .filter(StandardCharsets.ISO_8859_1.newEncoder()::canEncode)
                    .collect(Collectors.joining("\n"))
                    .getBytes(StandardCharsets.ISO_8859_1);
            return TextFiles.charsetOfNames(unmarked);
        }
    }

    Collection<Member> members() {
        return members.values();
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** A path within the zip, which {@code ..} cannot leave. */
    private static String normalized(String path) {
        Deque<String> parts = new ArrayDeque<>();
        for (String part : path.split("[/\\\\]", -1)) {
            if (part.equals("..")) {
                parts.pollLast();
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return String.join("/", parts);
    }

    /** A file in the zip. */
    final class Member implements InputFile {
        private final ZipEntry entry;
        private final String inner;

        private Member(ZipEntry entry) {
            this.entry = entry;
            inner = normalized(entry.getName());
        }

        /** The names of its folders in the zip, and then its own. */
        List<String> parts() {
            return List.of(inner.split("/", -1));
        }

        @Override
        public String path() {
            return file + "/" + inner;
        }

        @Override
        public String id() {
            return id + "/" + inner;
        }

        @Override
        public long size() {
            return entry.getSize();
        }

        @Override
        public InputStream open() throws IOException {
            return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
                private long unpacked;

                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    int count;
                    try {
                        count = super.read(buffer, offset, length);
                    } catch (ZipException | EOFException e) {
                        throw damaged("data cannot be unpacked");
                    }
                    unpacked += Math.max(0, count);
                    if (unpacked > size()) {
                        throw damaged("size is wrong");
                    }
                    if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                        throw damaged("checksum is wrong");
                    }
                    return count;
                }
            };
        }

        @Override
        public Optional<InputFile> sibling(String relative) {
            String wanted = normalized(inner + "/../" + relative);
            return Optional.ofNullable(members.getOrDefault(wanted, inAnyCase.get(References.fold(wanted))));
        }

        @Override
        public NearbyImages imagesAround(int levelsUp) {
            return images.computeIfAbsent(
                    normalized(inner + "/..".repeat(levelsUp + 1)),
                    folder -> new NearbyImages(members().stream()
                            .filter(member -> folder.isEmpty() || member.inner.startsWith(folder + "/"))));
        }

        @Override
        public Neighbours neighbours() {
            return neighbours.computeIfAbsent(
                    inner.substring(0, inner.lastIndexOf('/') + 1),
                    folder ->
                            new Neighbours(() -> members.subMap(folder, folder + Character.MAX_VALUE).values().stream()
                                    .filter(member -> member.inner.indexOf('/', folder.length()) < 0)));
        }

        private static Refusal damaged(String what) {
            return new Refusal(Reason.BAD_ZIP, "the zip is damaged: this file's " + what);
        }
    }
}
