package org.bihua.projects.exports;

import java.io.StringWriter;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.bihua.projects.annotation.AnnotatedGlyph;

/** Builds an indented XML document in one namespace. */
final class XmlText {
    private static final XMLOutputFactory FACTORY = XMLOutputFactory.newDefaultFactory();

    /** XML has no way to write most of these, and in an attribute it turns the others into spaces. */
    private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

    private final StringWriter text = new StringWriter();
    private final XMLStreamWriter out;
    private int depth;

    @FunctionalInterface
    private interface Step {
        void run() throws XMLStreamException;
    }

    /** Opens the root element. Attributes, here and below, are names and values in turn. */
    XmlText(String root, String namespace, Object... attributes) {
        try {
            out = FACTORY.createXMLStreamWriter(text);
            out.writeStartDocument("UTF-8", "1.0");
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        open(root, attributes);
        step(() -> out.writeDefaultNamespace(namespace));
    }

    static boolean allows(String content) {
        return !FORBIDDEN.matcher(content).find();
    }

    static Optional<Loss.Kind> objectionTo(AnnotatedGlyph glyph) {
        return allows(glyph.label()) ? Optional.empty() : Optional.of(Loss.Kind.UNFIT_LABEL);
    }

    XmlText open(String name, Object... attributes) {
        return step(() -> {
            newLine();
            out.writeStartElement(name);
            write(attributes);
            depth++;
        });
    }

    XmlText close() {
        return step(() -> {
            depth--;
            newLine();
            out.writeEndElement();
        });
    }

    XmlText empty(String name, Object... attributes) {
        return step(() -> {
            newLine();
            out.writeEmptyElement(name);
            write(attributes);
        });
    }

    XmlText leaf(String name, String content, Object... attributes) {
        return step(() -> {
            newLine();
            out.writeStartElement(name);
            write(attributes);
            out.writeCharacters(content);
            out.writeEndElement();
        });
    }

    /** Closes what is still open, and gives the document. */
    String finish() {
        while (depth > 0) {
            close();
        }
        step(out::flush);
        return text + "\n";
    }

    private void newLine() throws XMLStreamException {
        out.writeCharacters("\n" + "  ".repeat(depth));
    }

    private void write(Object... attributes) throws XMLStreamException {
        for (int i = 0; i < attributes.length; i += 2) {
            out.writeAttribute(attributes[i].toString(), attributes[i + 1].toString());
        }
    }

    /** Writing to a string fails only by a mistake in the caller. */
    private XmlText step(Step step) {
        try {
            step.run();
            return this;
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }
}
