package org.bihua.projects.formats.ink;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.bihua.projects.formats.input.Xml;

/** The strokes of an InkML file, and which of them each element stands for. */
final class InkMlTraces {
    private static final int MAX_REFERENCE_DEPTH = 16;

    private final Map<String, Xml> byId = new HashMap<>();
    private final Map<Xml, Xml> sourcesOfFormats = new HashMap<>();
    private final Map<Xml, Region> regions = new HashMap<>();
    private final Strokes strokes = new Strokes();
    private final Ink ink;

    InkMlTraces(Xml root) throws IOException {
        root.descendants().filter(element -> !element.attribute("id").isEmpty()).forEach(element -> {
            // CROHME numbers traces and groups alike, and its views always mean the trace.
            byId.merge(
                    element.attribute("id"),
                    element,
                    (first, next) -> next.name().equals("trace") ? next : first);
        });
        root.descendants("inkSource").forEach(source -> source.children("traceFormat")
                .forEach(format -> sourcesOfFormats.put(format, source)));
        List<Xml> formats = root.descendants("traceFormat").toList();
        collect(root, formats.size() == 1 ? formatOf(formats.get(0), 0).orElseThrow() : TraceFormat.DEFAULT);
        ink = strokes.ink();
    }

    Ink ink() {
        return ink;
    }

    /** The ink of a trace, a group or a view. */
    Region regionOf(Xml element) throws IOException {
        return regionOf(element, 0);
    }

    private void collect(Xml parent, TraceFormat inherited) throws IOException {
        TraceFormat current = inherited;
        for (Xml element : parent.children()) {
            switch (element.name()) {
                case "context", "traceFormat" -> {
                    if (!parent.name().equals("definitions")) {
                        current = formatOf(element, 0).orElse(current);
                    }
                }
                case "definitions", "traceGroup" ->
                    collect(element, formatOf(element, 0).orElse(current));
                case "trace" -> {
                    if (!element.attribute("type").equals("penUp")
                            && !element.text().isEmpty()) {
                        regions.put(
                                element, formatOf(element, 0).orElse(current).decode(element, strokes));
                    }
                }
                default -> {}
            }
        }
    }

    /** The format that an element holds or refers to. */
    private Optional<TraceFormat> formatOf(Xml element, int depth) throws IOException {
        if (element.name().equals("traceFormat")) {
            return Optional.of(TraceFormat.of(element, sourcesOfFormats.get(element)));
        }
        if (element.name().equals("context") || element.name().equals("inkSource")) {
            Optional<Xml> own = element.child("traceFormat")
                    .or(() -> element.descendants("traceFormat").findFirst());
            if (own.isPresent()) {
                return formatOf(own.get(), depth);
            }
        }
        for (String attribute : List.of("traceFormatRef", "inkSourceRef", "contextRef")) {
            String reference = element.attribute(attribute);
            if (reference.equals("#DefaultContext") || reference.equals("#DefaultTraceFormat")) {
                return Optional.of(TraceFormat.DEFAULT);
            }
            if (!reference.isEmpty()) {
                return formatOf(follow(element, reference, depth), depth + 1);
            }
        }
        return Optional.empty();
    }

    private Region regionOf(Xml element, int depth) throws IOException {
        Region region = regions.get(element);
        if (region == null) {
            List<Region> parts = new ArrayList<>();
            if (!element.attribute("traceDataRef").isEmpty()) {
                parts.add(viewed(element, depth));
            }
            for (Xml child : element.children()) {
                parts.add(regionOf(child, depth));
            }
            region = Region.unionOf(parts);
            regions.put(element, region);
        }
        return region;
    }

    /** A view's {@code from} and {@code to} count a trace's points from 1, and include both ends. */
    private Region viewed(Xml view, int depth) throws IOException {
        Xml target = follow(view, view.attribute("traceDataRef"), depth);
        Region whole = regionOf(target, depth + 1);
        if (whole.isEmpty() || (view.attribute("from") + view.attribute("to")).isEmpty()) {
            return whole;
        }
        int from = point(view.attribute("from"), 1);
        int to = point(view.attribute("to"), whole.size());
        if (!target.name().equals("trace") || from < 1 || from > to || to > whole.size()) {
            throw view.problem("\"from\" and \"to\" must be points of one trace");
        }
        return Region.range(whole.first() + from - 1, whole.first() + to);
    }

    private static int point(String number, int otherwise) {
        if (number.isEmpty()) {
            return otherwise;
        }
        return number.matches("\\d{1,9}") ? Integer.parseInt(number) : 0;
    }

    private Xml follow(Xml element, String reference, int depth) throws IOException {
        Xml target = byId.get(reference.startsWith("#") ? reference.substring(1) : reference);
        if (target == null || depth > MAX_REFERENCE_DEPTH) {
            throw element.problem(
                    "the reference " + reference + (target == null ? " leads nowhere" : " leads in a circle"));
        }
        return target;
    }
}
