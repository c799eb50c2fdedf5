package org.bihua.projects.formats;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Every format that can be read. */
final class Formats {
    private static final List<Format> ALL =
            List.of(new Images(), new Transcript(), new InkMl(), new PageXml(), new LabelTable(), new Pot());

    private Formats() {}

    static Format of(InputFile file) throws IOException {
        Head head = Head.of(file);
        for (Format format : ALL) {
            if (format.recognises(head)) {
                return format;
            }
        }
        throw new IOException(
                file.size() == 0
                        ? "the file is empty"
                        : "it is not .pot, InkML, PNG, JPEG, BMP, TIFF, PAGE XML or a file of labels");
    }

    static Stream<LabelFormat> ofLabels() {
        return ALL.stream().filter(LabelFormat.class::isInstance).map(LabelFormat.class::cast);
    }
}
