package org.bihua.projects.formats.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;

/** JSON as a tree, within the {@link Limits}. */
public final class Json {
    private static final ObjectMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(Limits.NESTING)
                            .maxStringLength(Limits.TEXT_MEGABYTES << 20)
                            .maxTokenCount(Limits.JSON_TOKENS)
                            .build())
                    .build())
            // Python writes NaN.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private Json() {}

    public static JsonNode read(InputFile file) throws IOException {
        return parse(TextFiles.read(file), 1);
    }

    /** Parses text that begins on a line of its file, counted from 1. */
    public static JsonNode parse(String text, long firstLine) throws Refusal {
        try {
            return MAPPER.readTree(text);
        } catch (StreamConstraintsException e) {
            throw new Refusal(
                    Reason.OVER_LIMIT,
                    String.format(
                            Locale.ROOT,
                            "the JSON is nested deeper than the limit of %d, or has more than %,d tokens",
                            Limits.NESTING,
                            Limits.JSON_TOKENS));
        } catch (JsonProcessingException e) {
            JsonLocation at = Objects.requireNonNullElse(e.getLocation(), JsonLocation.NA);
            throw Refusal.atLine(
                    firstLine + Math.max(0, at.getLineNr() - 1),
                    "the JSON is cut short or damaged at column " + at.getColumnNr());
        }
    }

    /** A field's stripped text, or empty if it is missing or null. */
    public static String text(JsonNode object, String field) {
        JsonNode value = object.path(field);
        return value.isNull() ? "" : TextFiles.strip(value.asText());
    }
}
