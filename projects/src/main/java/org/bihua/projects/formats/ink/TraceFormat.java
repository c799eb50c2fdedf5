package org.bihua.projects.formats.ink;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bihua.engine.ink.Stroke;
import org.bihua.projects.formats.input.Xml;

/** Where X and Y are among an InkML trace's channels, and how their values are decoded. */
record TraceFormat(Axis x, Axis y) {
    static final TraceFormat DEFAULT = new TraceFormat(new Axis(0, 1), new Axis(1, 1));

    /** A prefix or a sign also separates two values. */
    private static final Pattern VALUE = Pattern.compile(
            "\\s*+([!'\"]?)\\s*+([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?|-?#\\p{XDigit}{1,15}|[TF*?])");

    /** A channel's place in each point, and -1 for a sign if it runs against the usual direction. */
    record Axis(int channel, int sign) {}

    static TraceFormat of(Xml format) throws IOException {
        return new TraceFormat(axis(format, "X"), axis(format, "Y"));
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

    Stroke decode(Xml trace) throws IOException {
        String[] points = trace.text().replaceFirst(",$", "").split(",", -1);
        float[] xy = new float[2 * points.length];
        Channel across = new Channel();
        Channel down = new Channel();
        Matcher value = VALUE.matcher("");
        for (int i = 0; i < points.length; i++) {
            String point = points[i].strip();
            xy[2 * i] = Float.NaN;
            xy[2 * i + 1] = Float.NaN;
            value.reset(point);
            for (int channel = 0; value.lookingAt(); channel++) {
                if (channel == x.channel) {
                    xy[2 * i] = (float) (x.sign * across.next(value.group(1), value.group(2)));
                } else if (channel == y.channel) {
                    xy[2 * i + 1] = (float) (y.sign * down.next(value.group(1), value.group(2)));
                }
                value.region(value.end(), point.length());
            }
            if (value.regionStart() < point.length() || !Float.isFinite(xy[2 * i]) || !Float.isFinite(xy[2 * i + 1])) {
                throw trace.problem("point " + (i + 1) + " of the trace is not an X and a Y: \""
                        + point.substring(0, Math.min(point.length(), 40)) + "\"");
            }
        }
        return Stroke.of(xy);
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
