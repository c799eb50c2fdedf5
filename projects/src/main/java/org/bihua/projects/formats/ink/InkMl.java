package org.bihua.projects.formats.ink;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.bihua.engine.layout.SampleKind;
import org.bihua.projects.formats.input.Head;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.Xml;
import org.bihua.projects.formats.spi.SampleFormat;

/** W3C InkML: one sample a file. */
public final class InkMl implements SampleFormat {
    @Override
    public String name() {
        return "InkML";
    }

    @Override
    public boolean recognises(Head head) {
        return head.hasXmlRoot("ink");
    }

    @Override
    public List<String> suffixes() {
        return List.of(".inkml");
    }

    @Override
    public void read(InputFile file, Consumer<Content> samples) throws IOException {
        Xml root = Xml.read(file);
        if (!root.name().equals("ink")) {
            throw root.problem("InkML begins with <ink>, not <" + root.name() + ">");
        }
        InkMlTraces traces = new InkMlTraces(root);
        samples.accept(new Content(
                traces.ink(), SampleKind.AUTO, annotation(root, "writer"), ink -> InkMlGroups.truthOf(root, traces)));
    }

    /** The element's own annotation of a type, or empty. */
    static String annotation(Xml element, String type) {
        return element.children("annotation")
                .filter(annotation -> annotation.attribute("type").equalsIgnoreCase(type))
                .map(Xml::text)
                .findFirst()
                .orElse("");
    }
}
