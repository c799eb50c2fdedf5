package org.bihua.projects.datasets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bihua.engine.language.Language;
import org.bihua.engine.strokecode.Spelling;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.tables.CurrentTables;
import org.bihua.projects.tables.Tables;
import org.jspecify.annotations.Nullable;

/**
 * The samples of a version, or of the present, each with its split. A version holds those that had confirmed glyphs,
 * and reads the same for ever. The present holds all that were there when it was asked for, each as it stands when it
 * is reached. Actions run on the calling thread with no lock held, and may throw to stop.
 */
public final class Dataset {
    private final Datasets owner;
    private final Members members;
    private final @Nullable Version version;

    Dataset(Datasets owner, Members members, @Nullable Version version) {
        this.owner = owner;
        this.members = members;
        this.version = version;
    }

    /** Empty for the present. */
    public Optional<Version> version() {
        return Optional.ofNullable(version);
    }

    /** For the present, this reads what has changed since the last version, or everything if there is none. */
    public Census census() {
        return census(done -> {});
    }

    /** The same, with a progress that may throw to cancel. */
    public Census census(DoubleConsumer progress) {
        return version != null
                ? version.census()
                : owner.tallyOf(members, progress).census();
    }

    /** In the order of import. It unpacks no handwriting, and so is quick. */
    public void forEachMember(Consumer<Member> action) {
        Members.inPages(members.ids(), page -> members.find(page).forEach(action));
    }

    /** In the order of import. */
    public void forEach(Predicate<Member> wanted, BiConsumer<Member, Sample> action) {
        members.forEach(members.ids(), wanted, action);
    }

    /** Those of the samples that it holds, in the order given. */
    public void forEach(long[] ids, BiConsumer<Member, Sample> action) {
        members.forEach(Arrays.stream(ids), member -> true, action);
    }

    public Optional<Sample> sample(long id) {
        List<Sample> found = new ArrayList<>();
        forEach(new long[] {id}, (member, sample) -> found.add(sample));
        return found.stream().findAny();
    }

    /** Goes through the samples whose confirmed work differs in another data set of the project. */
    public void forEachChange(Dataset to, Consumer<Change> action) {
        members.forEachChange(to.members, action, done -> {});
    }

    /** The tables as shipped and edited, without what rounds have learned. */
    public Tables tables() {
        return tables(Map.of());
    }

    /** The tables as they would be if a round had learned these dictionary entries. */
    public Tables tables(Map<String, List<Spelling>> learned) {
        return CurrentTables.of(frozenTables().rows(), learned);
    }

    /** Whether no row of the tables is edited. */
    public boolean hasShippedTables() {
        return frozenTables().rows().isEmpty();
    }

    /** Whether another data set of the project has the same tables and texts. */
    public boolean differsOnlyInSamplesFrom(Dataset other) {
        return frozenTables().equals(other.frozenTables()) && texts().equals(other.texts());
    }

    /** In an order that follows from their content. */
    public List<LanguageText> texts() {
        return owner.texts().in(members.scope().version());
    }

    /** The lines of its texts in one language. */
    public Stream<String> linesOf(Language language) {
        return texts().stream()
                .filter(text -> text.language() == language)
                .flatMap(text -> owner.texts().contentOf(text).lines());
    }

    FrozenTables frozenTables() {
        return owner.tablesOf(members.scope());
    }

    Members members() {
        return members;
    }
}
