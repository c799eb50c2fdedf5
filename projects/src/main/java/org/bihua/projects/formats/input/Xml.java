package org.bihua.projects.formats.input;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An XML element, with namespaces left out. Entities are off, so a file can neither reach out nor blow up. */
public final class Xml {

    private final String name;
    private final int line;
    private final Map<String, String> attributes = new HashMap<>(4);
    private final List<Xml> children = new ArrayList<>();
    private final StringBuilder text = new StringBuilder(0);

    private Xml(XMLStreamReader reader) {
        name = reader.getLocalName();
        line = reader.getLocation().getLineNumber();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(
                    reader.getAttributeLocalName(i), reader.getAttributeValue(i).strip());
        }
    }

    /** The file's root element. */
    public static Xml read(InputFile file) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(
                    new StringReader(TextFiles.read(file).strip()));
            while (!reader.isStartElement()) {
                reader.next();
            }
            Xml root = element(reader, 1);
            while (reader.hasNext()) {
                reader.next();
            }
            return root;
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

    private static Xml element(XMLStreamReader reader, int depth) throws XMLStreamException, IOException {
        Xml element = new Xml(reader);
        if (depth > Limits.NESTING) {
            throw new Refusal(
                    Reason.OVER_LIMIT,
                    "line " + element.line + ": elements are nested deeper than the limit of " + Limits.NESTING);
        }
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                element.children.add(element(reader, depth + 1));
            } else if (reader.isCharacters()) {
                element.text.append(reader.getText());
            }
        }
        return element;
    }

    public String name() {
        return name;
    }

    /** The attribute's value, or empty. */
    public String attribute(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    public String text() {
        return TextFiles.strip(text.toString());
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
