package org.bihua.projects.formats.ink;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bihua.engine.sample.Region;
import org.bihua.projects.formats.input.Numbers;
import org.bihua.projects.formats.input.Xml;
import org.jspecify.annotations.Nullable;

/** Where X and Y are among an InkML trace's channels, and how their values are decoded. */
record TraceFormat(Axis x, Axis y) {
    static final TraceFormat DEFAULT = new TraceFormat(new Axis(0, 1), new Axis(1, 1));

    /** A prefix or a sign also separates two values. */
    private static final Pattern VALUE = Pattern.compile(
            "\\s*+([!'\"]?)\\s*+([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?|-?#\\p{XDigit}{1,15}|[TF*?])");

    /** A channel's place in each point, and its scale, which is negative if it runs against the usual direction. */
    record Axis(int channel, double scale) {}

    /** The source, if the format has one, may give the two axes different resolutions. */
    static TraceFormat of(Xml format, @Nullable Xml source) throws IOException {
        Axis y = axis(format, "Y");
        double stretch = source == null ? 1 : Strokes.stretchOfY(resolution(source, "X"), resolution(source, "Y"));
        return new TraceFormat(axis(format, "X"), new Axis(y.channel, y.scale * stretch));
    }

    private static double resolution(Xml source, String channel) throws IOException {
        Xml property = source.descendants("channelProperty")
                .filter(candidate -> candidate.attribute("channel").equals(channel)
                        && candidate.attribute("name").equals("resolution"))
                .findFirst()
                .orElse(null);
        return property == null ? 0 : property.number("value", 0);
    }

    private static Axis axis(Xml format, String name) throws IOException {
        List<Xml> channels = format.children("channel").toList();
        for (int i = 0; i < channels.size(); i++) {
            if (channels.get(i).attribute("name").equalsIgnoreCase(name)) {
                return new Axis(i, channels.get(i).attribute("orientation").equals("-ve") ? -1 : 1);
            }
        }
        throw format.problem("the trace format has no " + name + " channel");
    }

    /** Adds the trace as one stroke, and gives its points. */
    Region decode(Xml trace, Strokes strokes) throws IOException {
        String text = trace.text();
        Channel across = new Channel();
        Channel down = new Channel();
        Matcher value = VALUE.matcher("");
        int from = 0;
        for (int number = 1; from < text.length(); number++) {
            int comma = text.indexOf(',', from);
            int to = comma < 0 ? text.length() : comma;
            String point = text.substring(from, to).strip();
            from = to + 1;
            double pointX = Double.NaN;
            double pointY = Double.NaN;
            value.reset(point);
            for (int channel = 0; value.lookingAt(); channel++) {
                if (channel == x.channel) {
                    pointX = x.scale * across.next(value.group(1), value.group(2));
                } else if (channel == y.channel) {
                    pointY = y.scale * down.next(value.group(1), value.group(2));
                }
                value.region(value.end(), point.length());
            }
            if (value.regionStart() < point.length() || !Double.isFinite(pointX) || !Double.isFinite(pointY)) {
                throw trace.problem("point " + number + " of the trace is not an X and a Y: " + Numbers.quoted(point));
            }
            strokes.add(pointX, pointY);
        }
        return strokes.end();
    }

    /** One channel of one trace. A prefix holds until the next: ! absolute, ' first difference, " second. */
    private static final class Channel {
        private String mode = "!";
        private double given;
        private double position;
        private double velocity;

        double next(String prefix, String value) {
            mode = prefix.isEmpty() ? mode : prefix;
            given = switch (value) {
                case "*" -> given;
                case "?", "T", "F" -> Double.NaN;
                default -> value.contains("#") ? (double) Long.decode(value) : Double.parseDouble(value);
            };
            velocity = switch (mode) {
                case "'" -> given;
                case "\"" -> velocity + given;
                default -> given - position;
            };
            position = mode.equals("!") ? given : position + velocity;
            return position;
        }
    }
}
