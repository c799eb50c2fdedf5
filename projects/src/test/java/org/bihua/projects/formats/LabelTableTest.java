package org.bihua.projects.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bihua.projects.formats.Fixtures.png;
import static org.bihua.projects.formats.Fixtures.write;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabelTableTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeImages() throws IOException {
        write(folder, "a.png", png());
        write(folder, "img/b.png", png());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a.png\t北\nimg/b.png\t京市",
                "\uFEFFa.png \t 北\r\n\r\n\t\r\nIMG\\B.PNG\t京市\r\n",
                "a.png\t北\rC:\\work\\img\\b.png\t京市\r",
                "My labels\n\nfile,label\na.png,北\n\"img/b.png\",\"京市\"\n,\n",
                "编号;标签;文件\n1;北;a.png\n2;京市;img/b.png\n",
                "北\ta.png\n京市\timg/b.png\n",
                "a.png，北\nimg/b.png，京市\n",
                "path,label,char\na.png,17,北\nimg/b.png,18,京市\n",
                "序号,图片,备注,内容\n1,a.png,清楚,北\n2,img/b.png,,京市\n",
                "id,image,says\n1,a.png,北\n2,img/b.png,京市\n",
                "a.png\t北\t0.98\nimg/b.png\t京市\t0.7\n",
                "a.png 北\nimg/b.png 京市\n"
            })
    void takesTablesAsPeopleSaveThem(String table) throws IOException {
        Found found = read(table);

        assertThat(found.failures()).isEmpty();
        assertThat(found.texts()).containsExactly("北", "京市");
    }

    @ParameterizedTest
    @ValueSource(strings = {"image,width,digit\na.png,120,7\n", "image,note,says\na.png,清楚,北\n", "a.png\t120\t60\t北\n"})
    void doesNotGuessAmongColumns(String table) throws IOException {
        Found found = read(table);

        assertThat(found.texts()).containsExactly("", "");
        assertThat(found.failures()).singleElement().asString().contains("head the right one \"label\"");
    }

    @Test
    void quotationMarksAndCommasCanBeLabels() throws IOException {
        assertThat(read("a.png\t\"\nimg/b.png\t\"\n").texts()).containsExactly("\"", "\"");
        assertThat(read("a.png\t\"好\"\nimg/b.png\t,\n").texts()).containsExactly("\"好\"", ",");
        assertThat(read("a.png,\"\"\"\"\nimg/b.png,\"北,\n京\"\n").texts()).containsExactly("\"", "北,|京");
    }

    @Test
    void aHeaderCanNameTheWriter() throws IOException {
        assertThat(read("file\twriter\ttext\na.png\tw1\t北\nimg/b.png\tw2\t京\n").samples())
                .extracting(SourceSample::writer)
                .containsExactly("w1", "w2");
    }

    @Test
    void namesEachDoubtfulRowAndUsesNoneOfThem() throws IOException {
        Found found = read("a.png,北\nc.png,市\na.png,比\nimg/b.png,你,好\n");

        assertThat(found.texts()).containsExactly("", "");
        assertThat(found.failures())
                .satisfiesExactly(
                        failure -> assertThat(failure).contains("line 2: there is no file \"c.png\""),
                        failure -> assertThat(failure).contains("line 3: a.png has another label"),
                        failure -> assertThat(failure).contains("line 4: the row has 3 cells"));
    }

    private Found read(String table) throws IOException {
        write(folder, "labels.tsv", table);
        return Found.in(folder);
    }
}
