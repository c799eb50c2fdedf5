package org.bihua.projects.formats.ink;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.bihua.projects.formats.input.Head;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.Xml;
import org.bihua.projects.formats.spi.SampleFormat;

/** Tegaki's XML, and Tomoe's: one character, or a collection of them. */
public final class Tegaki implements SampleFormat {
    private static final List<String> ROOTS = List.of("character", "character-collection", "dictionary");

    @Override
    public String name() {
        return "Tegaki XML";
    }

    @Override
    public boolean recognises(Head head) {
        return ROOTS.stream().anyMatch(head::hasXmlRoot);
    }

    @Override
    public void read(InputFile file, Consumer<Content> samples) throws IOException {
        Xml.visit(file, "character"::equals, character -> samples.accept(contentOf(character)));
    }

    private static Content contentOf(Xml character) throws IOException {
        Xml all = character.child("strokes").orElseThrow(() -> character.problem("<character> has no <strokes>"));
        Strokes strokes = new Strokes();
        for (Xml stroke : all.children("stroke").toList()) {
            for (Xml point : stroke.children("point").toList()) {
                strokes.add(point.number("x"), point.number("y"));
            }
            strokes.end();
        }
        return strokes.character(character.child("utf8").map(Xml::text).orElse(""));
    }
}
