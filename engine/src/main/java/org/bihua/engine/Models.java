package org.bihua.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.bihua.engine.classify.Method;
import org.bihua.engine.decode.Adviser;
import org.bihua.engine.decode.CodeAdvisers;
import org.bihua.engine.decode.MediumModel;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.strokecode.CodeReader;
import org.bihua.engine.strokecode.CodeTables;
import org.bihua.engine.structure.StructureModel;
import org.bihua.engine.support.BinaryFiles;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;
import org.bihua.engine.support.Lazy;
import org.bihua.engine.support.Section;

/** Everything that the engine has learned. Immutable, and safe to share between threads. */
public final class Models {
    // The names of a model file's sections.
    private static final String INK = "ink";
    private static final String IMAGE = "image";
    private static final String STRUCTURE = "structure";
    private static final String CODES = "codes";
    private static final String PROPERTIES = "properties";

    private static final Codes SHIPPED_CODES = new Codes(Section.of(CodeTables::shipped, CodeTables::write));
    private static final Models STARTER = new Models(
            shipped(Medium.INK),
            shipped(Medium.IMAGE),
            Section.of(StructureModel::starter, StructureModel::write),
            SHIPPED_CODES,
            Map.of());

    private final Section<MediumModel> ink;
    private final Section<MediumModel> image;
    private final Section<StructureModel> structure;
    private final Codes codes;
    private final Map<String, String> properties;

    private Models(
            Section<MediumModel> ink,
            Section<MediumModel> image,
            Section<StructureModel> structure,
            Codes codes,
            Map<String, String> properties) {
        this.ink = ink;
        this.image = image;
        this.structure = structure;
        this.codes = codes;
        this.properties = Collections.unmodifiableMap(new TreeMap<>(properties));
    }

    /** The models that ship with the engine, made from open reference data alone. */
    public static Models starter() {
        return STARTER;
    }

    private static Section<MediumModel> shipped(Medium medium) {
        // On real ink the structural method mends about a third of the starter's errors.
        List<Method> advisers = medium == Medium.INK ? List.of(Method.STRUCTURAL) : List.of();
        return Section.of(
                () -> BinaryFiles.readShipped(MediumModel.starterFileOf(medium), MediumModel::readBare)
                        .advisedBy(advisers),
                MediumModel::write);
    }

    /**
     * Reads a model file and checks every byte of it. Each part is unpacked when it is first used.
     *
     * @throws IOException naming the file and the cause, if it is missing, damaged or too new
     */
    public static Models read(Path file) throws IOException {
        return ModelFile.read(file);
    }

    /** The same, but unpacks all parts at once, on all cores. */
    public static Models readWhole(Path file) throws IOException {
        Models models = read(file);
        try {
            models.sections().values().parallelStream().forEach(Section::value);
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
        return models;
    }

    /** Sections of other names are passed over, so that a later release can add some without a new format. */
    static Models unpacking(Map<String, byte[]> sections, String complaint) {
        return new Models(
                Section.packed(Objects.requireNonNull(sections.get(INK)), MediumModel::read, complaint),
                Section.packed(Objects.requireNonNull(sections.get(IMAGE)), MediumModel::read, complaint),
                Section.packed(Objects.requireNonNull(sections.get(STRUCTURE)), StructureModel::read, complaint),
                sections.containsKey(CODES)
                        ? new Codes(Section.packed(sections.get(CODES), CodeTables::read, complaint))
                        : SHIPPED_CODES,
                Section.packed(Objects.requireNonNull(sections.get(PROPERTIES)), Models::readProperties, complaint)
                        .value());
    }

    /** Writes a model file, which appears whole or not at all. The same models always give the same bytes. */
    public void write(Path file) throws IOException {
        SortedMap<String, byte[]> packed = new TreeMap<>(List.copyOf(sections().entrySet()).parallelStream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, section -> section.getValue().bytes())));
        ModelFile.write(file, packed);
    }

    private Map<String, Section<?>> sections() {
        Map<String, Section<?>> sections = new HashMap<>(Map.of(INK, ink, IMAGE, image, STRUCTURE, structure));
        sections.put(PROPERTIES, Section.of(() -> properties, Models::writeProperties));
        if (!codes.equals(SHIPPED_CODES)) {
            sections.put(CODES, codes.tables);
        }
        return sections;
    }

    private static Map<String, String> readProperties(BinaryInput in) throws IOException {
        return in.readList(input -> Map.entry(input.readUTF(), input.readUTF())).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static void writeProperties(Map<String, String> properties, BinaryOutput out) throws IOException {
        out.writeList(properties.entrySet(), (property, output) -> {
            output.writeUTF(property.getKey());
            output.writeUTF(property.getValue());
        });
    }

    /** Short texts that tell where the models come from, in the order of their names. They change no reading. */
    public Map<String, String> properties() {
        return properties;
    }

    /** The sub-structure table, and what has been learned of its rows. */
    public StructureModel structure() {
        return structure.value();
    }

    /** The tables that stroke codes are read by. */
    public CodeTables codes() {
        return codes.tables.value();
    }

    /** These models, with other properties in place of all that they had. */
    public Models withProperties(Map<String, String> newProperties) {
        return new Models(ink, image, structure, codes, newProperties);
    }

    public Models with(StructureModel newStructure) {
        return new Models(ink, image, Section.of(() -> newStructure, StructureModel::write), codes, properties);
    }

    public Models with(CodeTables newCodes) {
        return new Models(ink, image, structure, new Codes(Section.of(() -> newCodes, CodeTables::write)), properties);
    }

    /** These models, with the other's for one medium. */
    public Models with(Medium medium, Models other) {
        return with(medium, other.sectionOf(medium));
    }

    @Internal
    public Models with(Medium medium, MediumModel model) {
        return with(medium, Section.of(() -> model, MediumModel::write));
    }

    private Models with(Medium medium, Section<MediumModel> section) {
        return medium == Medium.INK
                ? new Models(section, image, structure, codes, properties)
                : new Models(ink, section, structure, codes, properties);
    }

    @Internal
    public static Models of(MediumModel ink, MediumModel image) {
        return STARTER.with(Medium.INK, ink).with(Medium.IMAGE, image);
    }

    /** A reader of {@link #codes()}, whose index is built once. */
    public CodeReader codeReader() {
        return codes.reader.get();
    }

    /** How the structural or the code method votes among the classifier's candidates. */
    @Internal
    public Adviser voterOf(Method method) {
        return method == Method.CODE ? CodeAdvisers.voting(codeReader()) : structure()::rerank;
    }

    @Internal
    public MediumModel of(Medium medium) {
        return sectionOf(medium).value();
    }

    private Section<MediumModel> sectionOf(Medium medium) {
        return medium == Medium.INK ? ink : image;
    }

    private record Codes(Section<CodeTables> tables, Supplier<CodeReader> reader) {
        Codes(Section<CodeTables> tables) {
            this(tables, new Lazy<>(() -> CodeReader.of(tables.value())));
        }
    }
}
