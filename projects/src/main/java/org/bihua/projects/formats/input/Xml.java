package org.bihua.projects.formats.input;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An XML element, with namespaces left out. Entities are off, so a file can neither reach out nor blow up. */
public final class Xml {

    private final String name;
    private final int line;

    /** Names and values by turns. A file may have a million elements, and maps would treble its size. */
    private final String[] attributes;

    private List<Xml> children = List.of();
    private String text = "";

    /** Takes elements as they are read. */
    @FunctionalInterface
    public interface Visitor {
        void visit(Xml element) throws IOException;
    }

    private Xml(XMLStreamReader reader) {
        name = reader.getLocalName();
        line = reader.getLocation().getLineNumber();
        attributes = new String[2 * reader.getAttributeCount()];
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes[2 * i] = reader.getAttributeLocalName(i);
            attributes[2 * i + 1] = reader.getAttributeValue(i).strip();
        }
    }

    /** The file's root element. */
    public static Xml read(InputFile file) throws IOException {
        List<Xml> roots = new ArrayList<>();
        visit(file, name -> true, roots::add);
        return roots.get(0);
    }

    /** Hands over the outermost elements with a wanted name, each as soon as it is complete. */
    public static void visit(InputFile file, Predicate<String> wanted, Visitor visitor) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(
                    new StringReader(TextFiles.read(file).strip()));
            while (next(reader) != XMLStreamConstants.END_DOCUMENT) {
                if (reader.isStartElement() && wanted.test(reader.getLocalName())) {
                    visitor.visit(new Tree(reader).element(1));
                }
            }
        } catch (XMLStreamException e) {
            String where = e.getLocation() == null
                    ? ""
                    : " at line " + e.getLocation().getLineNumber() + ", column "
                            + e.getLocation().getColumnNumber();
            throw new Refusal(
                    Reason.BAD_LINE,
                    "the XML is cut short or damaged" + where + ": "
                            + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""),
                    e.getLocation() == null ? 1 : e.getLocation().getLineNumber());
        }
    }

    /** The JDK's parser lacks the message for some faults in a DOCTYPE, and fails in looking it up. */
    private static int next(XMLStreamReader reader) throws XMLStreamException {
        try {
            return reader.next();
        } catch (MissingResourceException e) {
            throw new XMLStreamException("its DOCTYPE is not valid", reader.getLocation(), e);
        }
    }

    /** Reads one element and all below it, within the limits. */
    private static final class Tree {
        private final XMLStreamReader reader;
        private int size;

        Tree(XMLStreamReader reader) {
            this.reader = reader;
        }

        Xml element(int depth) throws XMLStreamException, IOException {
            Xml element = new Xml(reader);
            Limits.require(++size, Limits.XML_ELEMENTS, "XML elements");
            if (depth > Limits.NESTING) {
                throw new Refusal(
                        Reason.OVER_LIMIT,
                        "line " + element.line + ": elements are nested deeper than the limit of " + Limits.NESTING);
            }
            List<Xml> children = new ArrayList<>();
            StringBuilder text = new StringBuilder();
            while (reader.next() != XMLStreamConstants.END_ELEMENT) {
                if (reader.isStartElement()) {
                    children.add(element(depth + 1));
                } else if (reader.isCharacters()) {
                    text.append(reader.getText());
                }
            }
            element.children = List.copyOf(children);
            element.text = TextFiles.strip(text.toString());
            return element;
        }
    }

    public String name() {
        return name;
    }

    /** The attribute's value, or empty. */
    public String attribute(String attribute) {
        for (int i = 0; i < attributes.length; i += 2) {
            if (attributes[i].equals(attribute)) {
                return attributes[i + 1];
            }
        }
        return "";
    }

    /** An attribute that must be a number. */
    public double number(String attribute) throws Refusal {
        if (attribute(attribute).isEmpty()) {
            throw problem("<" + name + "> has no " + attribute);
        }
        return Numbers.parse(attribute(attribute), line);
    }

    public double number(String attribute, double otherwise) throws Refusal {
        return attribute(attribute).isEmpty() ? otherwise : number(attribute);
    }

    public int line() {
        return line;
    }

    public String text() {
        return text;
    }

    public List<Xml> children() {
        return children;
    }

    public Stream<Xml> children(String wanted) {
        return children.stream().filter(child -> child.name.equals(wanted));
    }

    public Optional<Xml> child(String wanted) {
        return children(wanted).findFirst();
    }

    /** Everything below this element, in the file's order. */
    public Stream<Xml> descendants() {
        return children.stream().flatMap(child -> Stream.concat(Stream.of(child), child.descendants()));
    }

    public Stream<Xml> descendants(String wanted) {
        return descendants().filter(element -> element.name.equals(wanted));
    }

    public Refusal problem(String cause) {
        return Refusal.atLine(line, cause);
    }
}
