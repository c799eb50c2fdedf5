package org.bihua.projects.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bihua.projects.InProject;
import org.bihua.projects.Project;
import org.junit.jupiter.api.Test;

class TableFileTest extends InProject {
    private static final Charset GBK = Charset.forName("GBK");

    @Test
    void everyTableGoesFromOneProjectToAnother() throws IOException {
        try (Project other = Project.openOrCreate(temp.resolve("other"))) {
            for (Table table : Table.values()) {
                project.workbench().apply(TableEdits.of(table));
                project.workbench().export(table, file());
                other.workbench().apply(other.workbench().read(table, file()));
                assertThat(other.tables()).isEqualTo(project.tables());
            }
            assertThat(other.workbench().history(9)).hasSameSizeAs(Table.values());
        }
    }

    @Test
    void textThatLooksLikeAFormulaIsDisarmedAndComesBack() throws IOException {
        for (String remark : List.of("=1+1", "+1", "-1", "@SUM(A1)", "＝1", "'=1", "''-", "'plain", "a;=1", "a\n\"=1")) {
            Tables before = project.workbench().apply(TableEdits.row("口", row -> row.withRemark(remark)));
            project.workbench().export(Table.HEADS_AND_TAILS, file());

            assertThat(Files.readString(file())).startsWith("\uFEFF").doesNotContainPattern("[,;\\n]\"*[=+\\-@＝]");
            assertThat(project.workbench().read(Table.HEADS_AND_TAILS, file()).applyTo(before))
                    .isEqualTo(before);
        }
    }

    @Test
    void whatASpreadsheetSavesReadsTheSame() throws IOException {
        Tables wanted = TableEdits.of(Table.CONTRASTS).applyTo(project.tables());
        List<String> texts = List.of(
                "对比关系;;;\r\n;;;\r\ncharacter;first element;relation;second element\r\n永;1;higher;2\r\n;;;\r\n",
                "sep=,\n\"Relation\",note,\"Character\",Second_Element,First element\nHIGHER,\"是, 否\", 永 ,２,1.0",
                "character\tfirst element\trelation\tsecond element\t\n永\t1\thigher\t2\t\n");
        for (String text : texts) {
            for (byte[] bytes : List.of(text.getBytes(GBK), ("\uFEFF" + text).getBytes(UTF_8))) {
                Files.write(file(), bytes);
                assertThat(project.workbench().read(Table.CONTRASTS, file()).applyTo(project.tables()))
                        .isEqualTo(wanted);
            }
        }
    }

    @Test
    void aNumberFormatDoesNotSpoilAShortCode() throws IOException {
        Files.writeString(file(), "id;name;positions;crossings;code;tolerant codes\na900;旁;left;0,00;9900,00;9800,00");

        Tables read =
                project.workbench().read(Table.CODED_SUB_STRUCTURES, file()).applyTo(project.tables());

        assertThat(read.codes().subStructures().rows().get(0).codes()).containsExactly("9900", "9800");
    }

    @Test
    void aCodeThatASpreadsheetHasTakenForANumberIsRefused() throws IOException {
        String top = "字典\ncharacter,code,other codes\n\n永,099 133 9999 0000 9998 0000,\n水,";
        assertRefused(Table.DICTIONARY, top + "1.3E+21,", "row 5", "1.3e+21", "rounded");
        assertRefused(Table.DICTIONARY, top + "991339999000099980000,", "row 5", "leading zeros");
        assertRefused(Table.DICTIONARY, top + "1991339999000090000000,", "row 5", "last digits");
        assertRefused(Table.DICTIONARY, top + "099 133 a999 0000 9998 0000,", "row 5", "position 7");
    }

    @Test
    void aBadRowIsNamedWithItsCause() throws IOException {
        String heads = "name,position,rank,strokes,remark\n氵,head,1,3,\n";
        assertRefused(Table.HEADS_AND_TAILS, heads + "口,middle,2,3,", "row 3", "head, tail");
        assertRefused(Table.HEADS_AND_TAILS, heads + "口,head,1,3,", "row 3", "both have the rank 1");
        assertRefused(Table.HEADS_AND_TAILS, heads + "口,head,2,20,", "row 3", "leave none over");
        assertRefused(Table.HEADS_AND_TAILS, heads + "氵,head,2,3,", "row 3", "in row 2 already");
        assertRefused(Table.HEADS_AND_TAILS, heads + "口,head,2,3,a,b", "row 3", "no heading");
        assertRefused(Table.HEADS_AND_TAILS, heads + "口,head,2,3,\"a\n木,head,3,4,", "row 3", "quotation mark");
        assertRefused(Table.HEADS_AND_TAILS, "\uFEFF" + heads + "口,head,2,3,\0", "damaged at line 3");
        assertRefused(Table.ASSIGNMENTS, "character,sub-structures\n吃,龘", "row 2", "not in the table");
        assertRefused(Table.ASSIGNMENTS, heads, "headings character, sub-structures");
    }

    @Test
    void aCharacterThatGbkLacksIsNotReplacedInSilence() throws IOException {
        project.workbench().apply(TableEdits.row("口", row -> row.withRemark("形如𠮷")));
        project.workbench().export(Table.HEADS_AND_TAILS, file());
        Files.write(file(), Files.readString(file()).substring(1).getBytes(GBK));

        assertThatIOException()
                .isThrownBy(() -> project.workbench().read(Table.HEADS_AND_TAILS, file()))
                .withMessageContainingAll("row ", "CSV UTF-8");
    }

    private void assertRefused(Table table, String text, String... words) throws IOException {
        Files.writeString(file(), text);

        assertThatIOException()
                .isThrownBy(() -> project.workbench().apply(project.workbench().read(table, file())))
                .withMessageStartingWith(file().toString())
                .withMessageContainingAll(words);
        assertThat(project.nextUndo()).isEmpty();
    }

    private Path file() {
        return temp.resolve("table.csv");
    }
}
