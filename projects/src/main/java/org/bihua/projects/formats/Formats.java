package org.bihua.projects.formats;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.bihua.projects.formats.casia.Pot;
import org.bihua.projects.formats.image.Images;
import org.bihua.projects.formats.ink.InkMl;
import org.bihua.projects.formats.input.Head;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.Reason;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.labels.LabelTable;
import org.bihua.projects.formats.labels.PageXml;
import org.bihua.projects.formats.labels.TranscriptFile;
import org.bihua.projects.formats.spi.Format;
import org.bihua.projects.formats.spi.LabelFormat;

/** Every format that can be read. */
final class Formats {
    private static final List<Format> ALL =
            List.of(new Images(), new TranscriptFile(), new InkMl(), new PageXml(), new LabelTable(), new Pot());

    private Formats() {}

    static Format of(InputFile file) throws IOException {
        Head head = Head.of(file);
        for (Format format : ALL) {
            if (format.recognises(head)) {
                return format;
            }
        }
        throw file.size() == 0
                ? new Refusal(Reason.EMPTY, "the file is empty")
                : new Refusal(
                        Reason.UNKNOWN_FORMAT,
                        "it is not .pot, InkML, PNG, JPEG, BMP, TIFF, PAGE XML or a file of labels");
    }

    static Stream<LabelFormat> ofLabels() {
        return ALL.stream().filter(LabelFormat.class::isInstance).map(LabelFormat.class::cast);
    }
}
