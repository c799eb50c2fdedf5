package org.bihua.projects.formats.jsonl;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.bihua.projects.formats.input.Refusal;
import org.jspecify.annotations.Nullable;

/** A value within a line of JSON, which knows its place there and so can say where something is wrong. */
final class Field {
    private final JsonNode value;
    private final long line;
    private final String path;

    @FunctionalInterface
    interface Parser<T> {
        T parse(Field field) throws Refusal;
    }

    private Field(JsonNode value, long line, String path) {
        this.value = value;
        this.line = line;
        this.path = path;
    }

    static Field root(JsonNode value, long line) {
        return new Field(value, line, "");
    }

    /** How a constant is spelt in the file. */
    static String wordFor(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    Field get(String name) throws Refusal {
        require(value.isObject(), "an object");
        return new Field(value.path(name), line, path.isEmpty() ? name : path + "." + name);
    }

    boolean exists() {
        return !value.isMissingNode() && !value.isNull();
    }

    <T> @Nullable T orNull(Parser<T> parser) throws Refusal {
        return exists() ? parser.parse(this) : null;
    }

    <T> List<T> listOrEmpty(Parser<T> item) throws Refusal {
        return exists() ? list(item) : List.of();
    }

    <T> List<T> list(Parser<T> item) throws Refusal {
        require(value.isArray(), "a list");
        List<T> items = new ArrayList<>();
        for (JsonNode each : value) {
            items.add(item.parse(new Field(each, line, path + "[" + items.size() + "]")));
        }
        return items;
    }

    String text() throws Refusal {
        require(value.isTextual(), "text");
        return value.textValue();
    }

    /** False if it is left out. */
    boolean flag() throws Refusal {
        require(!exists() || value.isBoolean(), "true or false");
        return value.booleanValue();
    }

    int count() throws Refusal {
        require(value.canConvertToExactIntegral() && value.canConvertToInt() && value.intValue() >= 0, "a count");
        return value.intValue();
    }

    float fraction() throws Refusal {
        require(value.isNumber() && value.floatValue() >= 0 && value.floatValue() <= 1, "a number from 0 to 1");
        return value.floatValue();
    }

    double[] numbers() throws Refusal {
        require(value.isArray(), "a list of numbers");
        double[] numbers = new double[value.size()];
        for (int i = 0; i < numbers.length; i++) {
            require(value.get(i).isNumber() && Float.isFinite(value.get(i).floatValue()), "a list of numbers");
            numbers[i] = value.get(i).doubleValue();
        }
        return numbers;
    }

    Instant time() throws Refusal {
        try {
            return Instant.ofEpochMilli(Instant.parse(text()).toEpochMilli());
        } catch (DateTimeException | ArithmeticException e) {
            throw wrong("it should be a time, such as 2025-01-31T08:00:00Z");
        }
    }

    <E extends Enum<E>> E choice(Class<E> type) throws Refusal {
        String word = text();
        Set<E> choices = EnumSet.allOf(type);
        return choices.stream()
                .filter(choice -> wordFor(choice).equals(word))
                .findFirst()
                .orElseThrow(() -> wrong("it should be one of "
                        + choices.stream().map(Field::wordFor).toList()));
    }

    /** Calls a constructor that checks its arguments, and blames this field if it refuses. */
    <T> T checked(Supplier<T> constructor) throws Refusal {
        try {
            return constructor.get();
        } catch (IllegalArgumentException e) {
            throw wrong(String.valueOf(e.getMessage()));
        }
    }

    void require(boolean holds, String expected) throws Refusal {
        if (!holds) {
            throw wrong(exists() ? "it should be " + expected : "it is missing");
        }
    }

    Refusal wrong(String cause) {
        return Refusal.atLine(line, path.isEmpty() ? cause : path + ": " + cause);
    }

    Refusal wrong(IOException cause) {
        Refusal placed = wrong(String.valueOf(cause.getMessage()));
        return cause instanceof Refusal known
                ? new Refusal(
                        known.reason(),
                        String.valueOf(placed.getMessage()),
                        known.facts().toArray())
                : placed;
    }
}
