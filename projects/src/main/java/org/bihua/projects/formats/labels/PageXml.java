package org.bihua.projects.formats.labels;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.formats.input.Head;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.References;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.input.Xml;
import org.bihua.projects.formats.spi.LabelFormat;
import org.bihua.projects.formats.spi.Note;

/** PAGE XML of any year: the lines of an image, with or without their glyphs. */
public final class PageXml implements LabelFormat {
    @Override
    public String name() {
        return "PAGE XML";
    }

    @Override
    public boolean recognises(Head head) {
        return head.hasXmlRoot("PcGts");
    }

    @Override
    public List<String> placesBeside(InputFile sample) {
        return List.of(sample.stem() + ".xml", "page/" + sample.stem() + ".xml");
    }

    @Override
    public List<Note> read(InputFile file, Consumer<Refusal> problems) throws IOException {
        String name = pageOf(file).attribute("imageFilename");
        InputFile image = References.resolve(file, name)
                .or(() -> References.resolve(file, "../" + name)
                        .filter(above -> above.stem().equalsIgnoreCase(file.stem())))
                .or(() -> Stream.of(".png", ".jpg", ".jpeg", ".tif", ".tiff", ".bmp")
                        .flatMap(suffix -> file.sibling(file.stem() + suffix).stream())
                        .findFirst())
                .orElseThrow(() -> Refusal.imageMissing(name));
        // Parsed again when its turn comes, so that the pages of a whole book are never in memory together.
        return List.of(new Note(file, image, "", subject -> {
            if (subject.handwriting() instanceof Scan scan) {
                return new PageLines(pageOf(file), scan).truth();
            }
            throw new IOException(image.name() + " is not an image");
        }));
    }

    private static Xml pageOf(InputFile file) throws IOException {
        Xml root = Xml.read(file);
        return root.child("Page").orElseThrow(() -> root.problem("there is no <Page>"));
    }
}
