package org.bihua.projects.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.rounds.Round;
import org.bihua.projects.rounds.RoundProgress;
import org.bihua.projects.rounds.RoundSettings;
import org.bihua.projects.store.ProjectException;
import org.junit.jupiter.api.Test;

class RoundReportTest extends InProject {
    private static final String MARKUP = "<script>alert('{0}')</script>\"&";
    private static final Wording ENGLISH = new Wording(Locale.ENGLISH);

    /** One test, because a round takes seconds. */
    @Test
    void aReportStandsAloneEscapesWhatUsersWroteAndOutlivesItsOutcomes() throws IOException {
        imported(InkFiles.signed(
                InkFiles.written(1, "北京市海淀区", Layout.HORIZONTAL),
                MARKUP.replace("&", "&amp;").replace("<", "&lt;")));
        imported(InkFiles.relabelled(InkFiles.written(2, "上海市", Layout.HORIZONTAL), "上海'"));
        Round round = project.train(RoundSettings.USUAL.only(Medium.INK).withSeed(1234567), RoundProgress.IGNORED);
        project.undo();

        String page = pageOf(round, ENGLISH);

        assertThat(page)
                .contains(
                        "&lt;script&gt;alert(&#x27;{0}&#x27;)&lt;/script&gt;&quot;&amp;",
                        "1234567", "too small to judge")
                .doesNotContain("<script", "src=", "url(", temp.toString());
        assertThat(all("href=\"([^\"]*)\"", page))
                .isNotEmpty()
                .allMatch(link -> link.equals("#closed") || page.contains("id=\"" + link.substring(1) + "\""));
        assertThat(all("id=\"(picture-\\d+)\"", page))
                .as("each line once, the one that has been undone too")
                .hasSize(2);
        assertThat(pageOf(round, new Wording(Locale.SIMPLIFIED_CHINESE))).contains("lang=\"zh-CN\"", "学习曲线");
        assertFails(
                ProjectException.Reason.CANNOT_WRITE,
                () -> RoundReport.of(project, round).write(temp.resolve("0.inkml"), ENGLISH),
                "0.inkml",
                "not an .html file");

        Path outcomes = project.folder().resolve("reports/round-1.outcomes");
        Files.writeString(outcomes, "damaged");
        assertThat(pageOf(round, ENGLISH)).contains("round-1.outcomes cannot be read", "Ink lines · CR");
        Files.delete(outcomes);
        assertThat(pageOf(round, ENGLISH)).contains("kept its totals only", "Ink lines · CR");
    }

    private String pageOf(Round round, Wording words) throws IOException {
        Path file = temp.resolve("report.html");
        RoundReport.of(project, round).write(file, words);
        return Files.readString(file);
    }

    private static List<String> all(String pattern, String page) {
        return Pattern.compile(pattern)
                .matcher(page)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
