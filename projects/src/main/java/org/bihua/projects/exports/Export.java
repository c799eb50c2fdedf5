package org.bihua.projects.exports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.bihua.projects.datasets.Dataset;
import org.bihua.projects.datasets.Datasets;
import org.bihua.projects.datasets.Version;
import org.bihua.projects.store.ProjectException;

/** One run of an export. It goes through the samples once, and keeps nothing of them but counts. */
public final class Export {
    private final Dataset dataset;
    private final ExportOptions options;
    private final Exporter exporter;
    private final long size;
    private final DoubleConsumer progress;
    private final Instant time;
    private long reached;

    /** The progress may throw to cancel. */
    public Export(Datasets datasets, long samplesAtPresent, ExportOptions options, DoubleConsumer progress) {
        Version version = options.version();
        this.dataset = version == null ? datasets.present() : datasets.open(version);
        this.size =
                version == null ? samplesAtPresent : version.census().total().samples();
        // With the version's own time in them, its files come out the same whenever they are exported.
        this.time = (version == null ? Instant.now() : version.made()).truncatedTo(ChronoUnit.SECONDS);
        this.options = options;
        this.exporter = options.format().exporter();
        this.progress = progress;
    }

    /** What {@link #writeTo} would report. */
    public ExportReport preview() {
        return pass(excerpt -> {});
    }

    /** Makes a folder where there is nothing or an empty one. It appears whole, or not at all. */
    public ExportReport writeTo(Path target) {
        try (Staging staging = Staging.beside(target)) {
            ExportReport report = write(staging.folder());
            if (report.empty()) {
                throw nothingToExport(report);
            }
            try (Folder top = new Folder(staging.folder(), time)) {
                new DataCard(options, report, time).writeTo(top);
            }
            progress.accept(1);
            staging.publish();
            return report;
        } catch (IOException e) {
            throw ProjectException.cannotWrite(target, e);
        } catch (UncheckedIOException e) {
            throw ProjectException.cannotWrite(target, Objects.requireNonNull(e.getCause()));
        }
    }

    private ExportReport write(Path top) throws IOException {
        try (Outlets outlets = new Outlets(top, exporter, options.splits().size() > 1, time)) {
            ExportReport report = pass(outlets::write);
            outlets.finish();
            return report;
        }
    }

    private ExportReport pass(Consumer<Excerpt> action) {
        Losses losses = new Losses();
        Contents contents = new Contents();
        Sieve sieve = new Sieve(options, exporter, losses);
        dataset.forEach(
                member -> {
                    reached++;
                    reportProgress();
                    return sieve.wants(member);
                },
                (member, sample) -> {
                    reportProgress();
                    sieve.excerptOf(member, sample.handwriting()).ifPresent(action.andThen(contents::add));
                });
        return contents.report(losses.list());
    }

    private void reportProgress() {
        progress.accept((double) reached / (Math.max(reached, size) + 1));
    }

    private static ExportException nothingToExport(ExportReport report) {
        String why = report.losses().isEmpty()
                ? "No sample with glyphs matches."
                : report.losses().stream().map(Loss::message).collect(Collectors.joining(" "));
        return new ExportException(
                ExportException.Reason.NOTHING_TO_EXPORT, "There is nothing to export. " + why, report.losses());
    }
}
