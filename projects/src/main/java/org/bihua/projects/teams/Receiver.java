package org.bihua.projects.teams;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.bihua.projects.store.AnnotationCodec;
import org.bihua.projects.store.Arrival;
import org.bihua.projects.store.Database;
import org.bihua.projects.store.NewProject;
import org.bihua.projects.store.PackedAnnotation;
import org.bihua.projects.store.PackedSample;
import org.bihua.projects.store.ProjectFolder;
import org.bihua.projects.store.Store;
import org.bihua.projects.teams.TeamException.Reason;
import org.jdbi.v3.core.Handle;

/** Makes a project of a hand-out, and returns the work that was done in it. */
final class Receiver {
    private Receiver() {}

    static HandOut receive(Path file, Path folder) {
        HandOutFile content = TeamFile.HAND_OUT.read(file, HandOutFile::read);
        List<Arrival> samples = TeamFile.unpacked(file, () -> content.samples().stream()
                .parallel()
                .map(PackedSample::unpacked)
                .toList());
        HandOutFile.Head head = content.head();
        if (ProjectFolder.holdsProject(folder)) {
            throw new TeamException(
                    Reason.FOLDER_IN_USE, folder + " is a project already. A hand-out needs an empty folder.");
        }
        NewProject.build(folder, store -> {
            store.furnish(() -> samples);
            head.lineage().install(store.database());
            store.database().run(db -> {
                head.tables().forEach(row -> row.install(db));
                remember(db, head.handOut());
            });
        });
        return head.handOut();
    }

    static Optional<HandOut> received(Handle db) {
        return db.select("SELECT * FROM received")
                .map((row, context) -> HandOutTable.handOutOf(row))
                .findOne();
    }

    static ReturnReport giveBack(Store store, Instant now, Path file) {
        Database database = store.database();
        HandOut handOut = database.read(Receiver::received)
                .orElseThrow(() -> new TeamException(
                        Reason.NOT_RECEIVED,
                        "The project " + database.folder()
                                + " was not made from a hand-out, so it has nothing to return."));
        ReturnFile content = database.write(db -> {
            db.execute("UPDATE received SET returned_at = GREATEST(?, DATEADD(MILLISECOND, 1, returned_at))", now);
            List<PackedAnnotation> annotations = PackedAnnotation.first(db, handOut.samples());
            return db.select("SELECT copy_id, returned_at FROM received")
                    .map((row, context) -> new ReturnFile(
                            handOut.id(), row.getObject(1, UUID.class), row.getObject(2, Instant.class), annotations))
                    .one();
        });
        TeamFile.RETURN.write(file, content::write);
        long confirmed = content.annotations().stream()
                .filter(each -> AnnotationCodec.decode(each.bytes()).confirmed())
                .count();
        return new ReturnReport(handOut, confirmed, store.queue().status().samples() - handOut.samples());
    }

    private static void remember(Handle db, HandOut handOut) {
        db.execute(
                "INSERT INTO received VALUES (?, ?, ?, ?, ?, ?, ?)",
                handOut.id(),
                handOut.person(),
                handOut.owner(),
                handOut.time(),
                handOut.samples(),
                UUID.randomUUID(),
                handOut.time());
    }
}
