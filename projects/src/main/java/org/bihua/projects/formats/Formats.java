package org.bihua.projects.formats;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.bihua.projects.formats.casia.Dgrl;
import org.bihua.projects.formats.casia.Gnt;
import org.bihua.projects.formats.casia.Pot;
import org.bihua.projects.formats.casia.Wptt;
import org.bihua.projects.formats.image.Images;
import org.bihua.projects.formats.ink.InkMl;
import org.bihua.projects.formats.ink.Tegaki;
import org.bihua.projects.formats.ink.Unipen;
import org.bihua.projects.formats.ink.Zinnia;
import org.bihua.projects.formats.input.Head;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.Reason;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.jsonl.Jsonl;
import org.bihua.projects.formats.labels.Alto;
import org.bihua.projects.formats.labels.LabelMe;
import org.bihua.projects.formats.labels.LabelTable;
import org.bihua.projects.formats.labels.PageXml;
import org.bihua.projects.formats.labels.PpOcrLabel;
import org.bihua.projects.formats.labels.TesseractBox;
import org.bihua.projects.formats.labels.TranscriptFile;
import org.bihua.projects.formats.spi.Format;
import org.bihua.projects.formats.spi.LabelFormat;

/** Every format that can be read. */
final class Formats {
    private static final List<Format> ALL = List.of(
            new Jsonl(),
            new Images(),
            new TranscriptFile(),
            new InkMl(),
            new PageXml(),
            new Alto(),
            new Tegaki(),
            new Dgrl(),
            new Wptt(),
            new Pot(),
            new Gnt(),
            new LabelMe(),
            new PpOcrLabel(),
            new Zinnia(),
            new Unipen(),
            new TesseractBox(),
            new LabelTable());

    private Formats() {}

    static Format of(InputFile file) throws IOException {
        Head head = Head.of(file);
        return ALL.stream()
                .filter(format -> format.recognises(head))
                .findFirst()
                .or(() -> ALL.stream()
                        .filter(format ->
                                file.size() > 0 && format.suffixes().stream().anyMatch(head.name()::endsWith))
                        .findFirst())
                .orElseThrow(() -> file.size() == 0
                        ? new Refusal(Reason.EMPTY, "the file is empty")
                        : new Refusal(Reason.UNKNOWN_FORMAT, adviceOn(head)));
    }

    private static String adviceOn(Head head) {
        return switch (head.name().substring(head.name().lastIndexOf('.') + 1)) {
            case "xls", "xlsx", "ods" -> "a workbook cannot be read; save its sheet as CSV";
            case "pdf", "gif", "webp", "heic", "avif", "jp2" -> "this kind of image cannot be read; save it as PNG";
            case "json" -> "it is not the JSON of LabelMe, which is an object with \"shapes\"";
            case "zip" -> "a zip within a zip cannot be read; unpack the outer one first";
            case "rar", "7z", "tar", "gz", "tgz", "alz" -> "only zips can be read; unpack it first";
            default -> "it is not .pot, InkML, PNG, JPEG, BMP, TIFF, PAGE XML or another known format of ink or labels";
        };
    }

    static Stream<LabelFormat> ofLabels() {
        return ALL.stream().filter(LabelFormat.class::isInstance).map(LabelFormat.class::cast);
    }
}
