package org.bihua.projects.formats.ink;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bihua.projects.formats.input.Head;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.Numbers;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.input.TextFiles;
import org.bihua.projects.formats.spi.SampleFormat;

/** Zinnia's S-expressions: {@code (character (value 北) (width 9) (height 9) (strokes ((x y) ...) ...))}, repeated. */
public final class Zinnia implements SampleFormat {
    private static final Pattern START = Pattern.compile("(?:\\s*+;.*+)*+\\s*+\\(\\s*+character\\b");

    @Override
    public String name() {
        return "Zinnia";
    }

    @Override
    public boolean recognises(Head head) {
        return START.matcher(head.text()).lookingAt();
    }

    @Override
    public List<String> suffixes() {
        return List.of(".sexp");
    }

    @Override
    public void read(InputFile file, Consumer<Content> samples) throws IOException {
        Cursor in = new Cursor(TextFiles.read(file));
        while (in.hasMore()) {
            samples.accept(character(in).at(in.at, in.text.length()));
        }
    }

    private static Content character(Cursor in) throws IOException {
        in.expect("(");
        in.expect("character");
        String label = "";
        Strokes strokes = null;
        while (!in.isAtCharacter() && in.take("(")) {
            switch (in.word()) {
                case "value" -> label = in.label();
                case "strokes" -> strokes = strokes(in);
                default -> in.word();
            }
            in.expect(")");
        }
        // Tegaki leaves the last bracket out, and Zinnia does not mind.
        if (in.hasMore() && !in.isAtCharacter()) {
            in.expect(")");
        }
        if (strokes == null) {
            throw Refusal.atLine(in.line, "the character has no strokes");
        }
        return strokes.character(label);
    }

    private static Strokes strokes(Cursor in) throws IOException {
        Strokes strokes = new Strokes();
        while (in.take("(")) {
            while (in.take("(")) {
                strokes.add(Numbers.parse(in.word(), in.line), Numbers.parse(in.word(), in.line));
                in.expect(")");
            }
            in.expect(")");
            strokes.end();
        }
        return strokes;
    }

    /** A place in the text. */
    private static final class Cursor {
        /** A bracket or a semicolon may itself be the label. */
        private static final Pattern LABEL = Pattern.compile("\\h*+([()](?=\\h*+\\)\\s*+\\()|[^\\s()]*+)");

        private final String text;
        private int at;
        private int line = 1;

        Cursor(String text) {
            this.text = text;
        }

        /** Passes over spaces and comments. */
        boolean hasMore() {
            boolean comment = false;
            for (; at < text.length(); at++) {
                char next = text.charAt(at);
                comment = next != '\n' && (comment || next == ';');
                if (!comment && !isSpace(next)) {
                    return true;
                }
                line += next == '\n' ? 1 : 0;
            }
            return false;
        }

        boolean isAtCharacter() {
            return hasMore() && START.matcher(text).region(at, text.length()).lookingAt();
        }

        boolean take(String token) {
            boolean found = hasMore() && text.startsWith(token, at);
            at += found ? token.length() : 0;
            return found;
        }

        void expect(String token) throws Refusal {
            if (!take(token)) {
                throw fault(token);
            }
        }

        String word() throws Refusal {
            if (!hasMore()) {
                throw fault(")");
            }
            int from = at;
            while (at < text.length() && !isSpace(text.charAt(at)) && "()".indexOf(text.charAt(at)) < 0) {
                at++;
            }
            return text.substring(from, at);
        }

        String label() {
            Matcher label = LABEL.matcher(text).region(at, text.length());
            if (!label.lookingAt()) {
                return "";
            }
            at = label.end();
            return label.group(1).replaceFirst("^\"(.+)\"$", "$1");
        }

        private Refusal fault(String expected) {
            int column = at - text.lastIndexOf('\n', at - 1);
            return Refusal.atLine(
                    line,
                    at == text.length()
                            ? "the file is cut short"
                            : "there should be " + expected + " at column " + column);
        }

        private static boolean isSpace(char character) {
            return Character.isWhitespace(character) || Character.isSpaceChar(character);
        }
    }
}
