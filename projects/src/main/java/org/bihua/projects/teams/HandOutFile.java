package org.bihua.projects.teams;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.rounds.Comparison;
import org.bihua.projects.rounds.HeldOut;
import org.bihua.projects.rounds.Lineage;
import org.bihua.projects.rounds.Round;
import org.bihua.projects.store.PackedRow;
import org.bihua.projects.store.PackedSample;

/** What a hand-out holds: what the owner's project reads by, and then the samples as they stand. */
record HandOutFile(Head head, List<PackedSample> samples) {
    static HandOutFile read(Fields.In in) throws IOException {
        Head head = Head.read(in);
        List<PackedSample> samples = new ArrayList<>();
        while (samples.size() < head.handOut().samples()) {
            samples.add(readSample(in));
        }
        return new HandOutFile(head, samples);
    }

    static void write(PackedSample sample, Fields.Out out) throws IOException {
        out.text(sample.origin().source());
        out.writeInt(sample.origin().index());
        out.text(sample.origin().writer());
        out.writeBoolean(sample.origin().synthesised());
        out.bytes(sample.handwriting());
        out.bytes(sample.annotation());
    }

    private static PackedSample readSample(Fields.In in) throws IOException {
        return new PackedSample(
                new Origin(in.text(), in.readInt(), in.text(), in.readBoolean()), in.bytes(), in.bytes());
    }

    private static void writeRound(Round round, Fields.Out out) throws IOException {
        out.writeInt(round.number());
        out.time(round.started());
        out.writeLong(round.took().toMillis());
        out.writeLong(round.glyphs());
        out.text(round.heldOut().name());
        out.writeInt(round.baseline());
        out.list(round.comparisons(), comparison -> {
            out.text(comparison.measure().name());
            out.writeInt(comparison.characters());
            out.writeInt(comparison.before());
            out.writeInt(comparison.after());
        });
        out.writeBoolean(round.activated());
    }

    private static Round readRound(Fields.In in) throws IOException {
        return new Round(
                in.readInt(),
                in.time(),
                Duration.ofMillis(in.readLong()),
                in.readLong(),
                HeldOut.valueOf(in.text()),
                in.readInt(),
                in.list(each -> new Comparison(
                        Comparison.Measure.valueOf(each.text()), each.readInt(), each.readInt(), each.readInt())),
                in.readBoolean());
    }

    /**
     * All that comes before the samples.
     *
     * @param tables the rows that are not as shipped
     */
    record Head(HandOut handOut, List<PackedRow> tables, Lineage lineage) {
        void write(Fields.Out out) throws IOException {
            out.id(handOut.id());
            out.text(handOut.person());
            out.text(handOut.owner());
            out.time(handOut.time());
            out.writeInt(handOut.samples());
            out.list(tables, row -> {
                out.text(row.table());
                out.text(row.key());
                out.bytes(row.cells());
            });
            out.list(lineage.rounds(), round -> writeRound(round, out));
            out.list(lineage.learned().entrySet(), entry -> {
                out.text(entry.getKey());
                out.list(entry.getValue(), out::text);
            });
            out.writeInt(lineage.version());
            out.bytes(lineage.model());
        }

        static Head read(Fields.In in) throws IOException {
            HandOut handOut = new HandOut(in.id(), in.text(), in.text(), in.time(), in.readInt());
            List<PackedRow> tables = in.list(row -> new PackedRow(row.text(), row.text(), row.bytes()));
            List<Round> rounds = in.list(HandOutFile::readRound);
            Map<String, List<String>> learned = new LinkedHashMap<>();
            in.list(entry -> Map.entry(entry.text(), entry.list(Fields.In::text)))
                    .forEach(entry -> learned.put(entry.getKey(), entry.getValue()));
            return new Head(handOut, tables, new Lineage(rounds, learned, in.readInt(), in.bytes()));
        }
    }
}
