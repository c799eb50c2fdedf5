package org.bihua.projects.datasets;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.store.Store;
import org.bihua.projects.store.VersionRows;

/** A project as a data set: its present state, and the versions that have been frozen of it. */
public final class Datasets {
    /** Part of every hash, and raised if a hash ever comes to cover more. */
    private static final String HASH_FORMAT = "Bihua data set 1";

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._+-]{0,63}");
    private static final int SHORTEST_HASH = 6;

    private final Store store;
    private final Supplier<Provenance.Person> signature;
    private final VersionRows rows;
    private final VersionTable versions;
    private final SplitTable splits;
    private final Texts texts;

    public Datasets(Store store, Supplier<Provenance.Person> signature) {
        this.store = store;
        this.signature = signature;
        this.rows = new VersionRows(store.database());
        this.versions = new VersionTable(store.database());
        this.splits = new SplitTable(store.database());
        this.texts = new Texts(store.database());
    }

    public Dataset present() {
        Splits settled = splits.settled();
        return new Dataset(this, new Members(rows, settled, versions.present(settled.last())), null);
    }

    public Dataset open(Version version) {
        return new Dataset(this, membersOf(version.id()), version);
    }

    /** The named versions, the oldest first. */
    public List<Version> versions() {
        return allVersions().stream()
                .filter(version -> !version.name().isEmpty())
                .toList();
    }

    /** With those that rounds froze for themselves. */
    public List<Version> allVersions() {
        return versions.all();
    }

    /** Finds a version by its name, or by the first six digits of its hash or more. */
    public Version find(String label) {
        List<Version> byHash = allVersions().stream()
                .filter(version ->
                        label.length() >= SHORTEST_HASH && version.hash().startsWith(label))
                .toList();
        return named(label)
                .or(() -> byHash.stream().map(Version::hash).distinct().count() == 1
                        ? preferred(byHash.stream())
                        : Optional.empty())
                .orElseThrow(() -> new DatasetException(
                        DatasetException.Reason.NO_SUCH_VERSION, label, "The project has no version " + label + "."));
    }

    /** Freezes the present under a new name. The progress may throw to cancel. */
    public synchronized Version freeze(String name, DoubleConsumer progress) {
        String wanted = name.strip();
        if (!NAME.matcher(wanted).matches()) {
            throw new DatasetException(
                    DatasetException.Reason.BAD_NAME,
                    name,
                    "\"" + name + "\" cannot name a version. A name starts with a letter or a digit, and has up to 64"
                            + " of those, spaces and . _ + -");
        }
        if (named(wanted).isPresent()) {
            throw new DatasetException(
                    DatasetException.Reason.NAME_TAKEN, wanted, "The project has a version " + wanted + " already.");
        }
        return make(wanted, progress);
    }

    /** The version that holds the present content, frozen now without a name if there is none. */
    public synchronized Version freeze(DoubleConsumer progress) {
        return make("", progress);
    }

    public Difference compare(Dataset from, Dataset to) {
        return Comparer.compare(from, to);
    }

    /** The user's own texts for the language models. */
    public Texts texts() {
        return texts;
    }

    /** From the last version's, if there is one, by what has changed since. */
    Tally tallyOf(Members members, DoubleConsumer progress) {
        Optional<Version> last = allVersions().stream().reduce((earlier, later) -> later);
        Tally tally = last.map(version -> versions.tallyOf(version.id())).orElseGet(Tally::new);
        Members base = last.map(version -> membersOf(version.id()))
                .orElseGet(() -> new Members(rows, members.splits(), Scope.EMPTY));
        base.forEachChange(members, tally::apply, progress);
        return tally;
    }

    FrozenTables tablesOf(Scope scope) {
        return scope.isPresent() ? new FrozenTables(store.journal().editedRows()) : versions.tablesOf(scope.version());
    }

    private Version make(String name, DoubleConsumer progress) {
        FrozenTables tables = new FrozenTables(store.journal().editedRows());
        long id = versions.begin(signature.get(), splits.settled().last(), tables);
        Tally tally;
        try {
            tally = tallyOf(membersOf(id), progress);
        } catch (CancellationException e) {
            versions.abandon(id);
            throw e;
        }
        Fingerprint print =
                new Fingerprint().text(HASH_FORMAT).bytes(tally.toBytes()).text(tables.digest());
        texts.in(id).forEach(text -> print.text(text.language().name()).text(text.digest()));
        String hash = print.hex();
        Optional<Version> same =
                preferred(allVersions().stream().filter(each -> each.hash().equals(hash)));
        if (name.isEmpty() && same.isPresent()) {
            versions.abandon(id);
            return same.get();
        }
        versions.finish(id, name, hash, tally);
        return allVersions().stream().filter(each -> each.id() == id).findAny().orElseThrow();
    }

    private Members membersOf(long version) {
        return new Members(rows, splits.settled(), versions.scopeOf(version));
    }

    private Optional<Version> named(String name) {
        return versions().stream().filter(each -> each.name().equals(name)).findAny();
    }

    /** Of versions with the same content, the latest that has a name. */
    private static Optional<Version> preferred(Stream<Version> same) {
        return same.max(
                Comparator.comparing((Version each) -> !each.name().isEmpty()).thenComparingLong(Version::id));
    }
}
