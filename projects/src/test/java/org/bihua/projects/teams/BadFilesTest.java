package org.bihua.projects.teams;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bihua.projects.InkFiles;
import org.bihua.projects.Project;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.teams.TeamException.Reason;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A file that cannot be used is named with the cause, and changes nothing. */
class BadFilesTest extends InTeam {
    private Path handOut;
    private Path returned;
    private Project other;

    @BeforeEach
    void exchangeFiles() {
        imported(InkFiles.scrawled(1, "甲乙"));
        handOut = handOut(everything(FIRST));
        other = receive(handOut);
        edit(other, new Edit.Unconfirm(0, 0));
        returned = returnOf(other);
    }

    @Test
    void aFileThatIsCutOrChangedAnywhereIsDamaged() throws IOException {
        List<Object> before = state();
        Path folder = newPath();

        for (Path file : damaged(returned)) {
            assertRefused(Reason.DAMAGED, () -> merge(file), file.toString());
        }
        for (Path file : damaged(handOut)) {
            assertRefused(Reason.DAMAGED, () -> Teams.receive(file, folder), file.toString());
        }

        assertThat(state()).isEqualTo(before);
        assertThat(folder).doesNotExist();
    }

    @Test
    void otherFilesAreToldApart() throws IOException {
        Path empty = Files.createFile(newPath());
        Path newer = Files.writeString(newPath(), "Bihua Studio return 2\nanything");

        assertRefused(Reason.NOT_A_RETURN, () -> merge(empty), "is not a return");
        assertRefused(Reason.NOT_A_RETURN, () -> merge(handOut), "is a hand-out");
        assertRefused(Reason.NOT_A_HAND_OUT, () -> receive(returned), "is a return");
        assertRefused(Reason.NEWER_VERSION, () -> merge(newer), "newer version");
        assertRefused(Reason.UNREADABLE, () -> merge(newPath()), "no such file");
        assertRefused(Reason.UNREADABLE, () -> merge(temp), "folder");
        assertRefused(Reason.FOREIGN, () -> other.teams().merge(returned, UNWATCHED), "did not make");
        assertRefused(Reason.FOLDER_IN_USE, () -> Teams.receive(handOut, project.folder()), "a project already");
        assertFails(ProjectException.Reason.NOT_A_PROJECT, () -> Teams.receive(handOut, temp), "holds other files");
    }

    @Test
    void aMergeThatMeetsANewerAnnotationIsRolledBack() {
        imported(InkFiles.scrawled(2, "丙"));
        Project ofBoth = handedTo(SECOND);
        edit(ofBoth, new Edit.Unconfirm(0, 0));
        ReturnFile whole = TeamFile.RETURN.read(returnOf(ofBoth), ReturnFile::read);
        whole.annotations().get(1).bytes()[0] = Byte.MAX_VALUE;
        Path file = newPath();
        TeamFile.RETURN.write(file, whole::write);
        List<Object> before = state();

        assertRefused(Reason.NEWER_VERSION, () -> merge(file), file.toString());

        assertThat(state()).isEqualTo(before);
    }

    private List<Path> damaged(Path file) throws IOException {
        byte[] whole = Files.readAllBytes(file);
        List<Path> copies = new ArrayList<>();
        int afterHeaders = 40;
        for (int at = afterHeaders; at < whole.length; at += 7) {
            copies.add(Files.write(newPath(), Arrays.copyOf(whole, at)));
            byte[] changed = whole.clone();
            changed[at] = (byte) ~changed[at];
            copies.add(Files.write(newPath(), changed));
        }
        return copies;
    }
}
