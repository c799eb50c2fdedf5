package org.bihua.projects.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bihua.projects.safety.Safety;
import org.bihua.projects.store.Backup.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupsTest {
    @TempDir
    Path folder;

    private volatile Instant now = Instant.parse("2030-05-01T08:00:00Z");
    private int changes;

    @Test
    void closingBacksUpOnlyWhatHasChanged() {
        open().close();
        try (Database database = open()) {
            database.run(db -> db.execute("DELETE FROM learned_code"));
        }
        assertThat(backups()).isEmpty();

        changeAndClose();

        assertThat(backups()).extracting(Backup::kind).containsExactly(Kind.AUTOMATIC);
    }

    @Test
    void theLatestThreeStayWithTheLastOfTwoEarlierDaysAndAllThatPeopleMade() throws IOException {
        try (Database database = open()) {
            database.backups().take(Kind.MANUAL);
        }
        Path notOurs = Files.writeString(folder.resolve("backups/notes.zip"), "mine");
        Path unfinished = Files.writeString(folder.resolve("backups/0002-20300501T080000Z-automatic.zip.part"), "PK");

        for (int day = 0; day < 4; day++) {
            now = now.plus(Duration.ofDays(1));
            IntStream.range(0, 4).forEach(session -> changeAndClose());
        }

        assertThat(backups()).extracting(Backup::number).containsExactly(17, 16, 15, 13, 9, 1);
        assertThat(notOurs).exists();
        assertThat(unfinished).doesNotExist();
    }

    @Test
    void aClockThatIsSetBackDoesNotCostTheNewest() {
        for (int session = 0; session < 5; session++) {
            now = now.minusSeconds(60);
            changeAndClose();
        }

        Safety.restore(folder);

        assertThat(storedChanges()).isEqualTo(5);
    }

    @Test
    void longWorkIsBackedUpAsItGoesOn() {
        try (Database database = open()) {
            change(database);
            now = now.plus(Backups.INTERVAL).plusSeconds(1);
            change(database);
            while (backups().isEmpty() && changes < 10_000) {
                change(database);
            }
            assertThat(backups()).hasSize(1);
        }

        Safety.restore(folder, backups().get(backups().size() - 1));

        assertThat(storedChanges()).isBetween(2, changes);
    }

    @Test
    void aBackupThatFailsIsToldAndCostsNoWork() throws IOException {
        List<ProjectException> told = new ArrayList<>();
        try (Database database = open()) {
            Files.writeString(folder.resolve("backups"), "a file in the way");
            database.backups().onFailure(told::add);
            change(database);
        }

        assertThat(told).singleElement().asString().contains("No backup was made", "backups");
        assertThat(storedChanges()).isOne();
    }

    private Database open() {
        return Database.open(folder, true, () -> now);
    }

    private void changeAndClose() {
        try (Database database = open()) {
            change(database);
        }
    }

    private void change(Database database) {
        database.run(db -> db.execute("INSERT INTO learned_code VALUES (?, X'00')", "label " + changes++));
    }

    private int storedChanges() {
        try (Database database = open()) {
            return database.read(TableRows::learned).size();
        }
    }

    private List<Backup> backups() {
        return Safety.backups(folder);
    }
}
