package org.bihua.projects.formats.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** An open zip. Its members are streamed and never unpacked to disk. */
final class Archive implements Closeable {
    private final Path file;
    private final ZipFile zip;
    private final Map<String, Member> members = new TreeMap<>();
    private final Map<String, Member> inAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Archive(Path file) throws IOException {
        this.file = file;
        zip = open(file);
        zip.stream()
                .map(Member::new)
                .filter(member -> !member.inner.endsWith("/"))
                .forEach(member -> {
                    members.put(member.inner, member);
                    inAnyCase.put(member.inner, member);
                });
    }

    /** Chinese Windows writes names in GBK, and nothing in the zip says so. */
    private static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile(), UTF_8);
        } catch (ZipException notUtf8) {
            try {
                return new ZipFile(file.toFile(), Charset.forName("GB18030"));
            } catch (ZipException e) {
                throw new Refusal(Reason.BAD_ZIP, "the zip cannot be opened: " + e.getMessage());
            }
        }
    }

    Collection<Member> members() {
        return members.values();
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** A file in the zip. */
    final class Member implements InputFile {
        private final ZipEntry entry;
        private final String inner;

        private Member(ZipEntry entry) {
            this.entry = entry;
            inner = entry.getName().replace('\\', '/').replaceFirst("^(\\.?/)+(?=.)", "");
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
            return DiskFile.idOf(file) + "/" + inner;
        }

        @Override
        public long size() {
            return entry.getSize();
        }

        @Override
        public InputStream open() throws IOException {
            return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    int count = super.read(buffer, offset, length);
                    if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                        throw new Refusal(Reason.BAD_ZIP, "the zip is damaged: this file's checksum is wrong");
                    }
                    return count;
                }
            };
        }

        @Override
        public Optional<InputFile> sibling(String relative) {
            Deque<String> parts = new ArrayDeque<>(parts());
            parts.removeLast();
            for (String part : relative.split("/", -1)) {
                if (part.equals("..")) {
                    parts.pollLast();
                } else if (!part.isEmpty() && !part.equals(".")) {
                    parts.add(part);
                }
            }
            String wanted = String.join("/", parts);
            return Optional.ofNullable(members.getOrDefault(wanted, inAnyCase.get(wanted)));
        }
    }
}
