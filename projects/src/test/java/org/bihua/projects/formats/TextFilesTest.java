package org.bihua.projects.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bihua.projects.formats.Fixtures.GBK;
import static org.bihua.projects.formats.Fixtures.png;
import static org.bihua.projects.formats.Fixtures.write;
import static org.bihua.projects.formats.Fixtures.zip;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bihua.projects.formats.input.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,北京𠮷", "UTF-8,é", "UTF-8,α", "UTF-8,Monatsſchrift", "UTF-16,北京", "x-UTF-16LE-BOM,北京",
                "X-UTF-32LE-BOM,北京",
        "UTF-16LE,北京市 12号", "UTF-16BE,北京市 12号", "GBK,学", "GBK,一", "GBK,臺灣的漢字", "GB18030,北京市𠮷祥路", "Big5,臺灣的漢字"
    })
    void decodes(String charset, String text) throws IOException {
        assertThat(read(text.getBytes(Charset.forName(charset)))).isEqualTo(text);
    }

    /** 學 in Big5 and 厩 in GBK are the same two bytes. */
    @ParameterizedTest
    @CsvSource({"Big5,學,一,大", "GBK,厩,中,文"})
    void aLabelThatFitsTwoEncodingsIsReadAsThoseBesideIt(String charset, String doubtful, String second, String third)
            throws IOException {
        List<String> labels = List.of(doubtful, second, third);
        Map<String, byte[]> files = new HashMap<>();
        for (int i = 0; i < labels.size(); i++) {
            files.put("in/" + i + ".png", png());
            files.put("in/" + i + ".gt.txt", labels.get(i).getBytes(Charset.forName(charset)));
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            write(folder, file.getKey(), file.getValue());
        }

        assertThat(Found.in(folder.resolve("in")).texts()).isEqualTo(labels);
        assertThat(Found.in(write(folder, "in.zip", zip(GBK, files))).texts()).isEqualTo(labels);
    }

    @Test
    void believesAnXmlDeclarationOnlyIfTheBytesAgree() throws IOException {
        String latin = "<?xml version='1.0' encoding='ISO-8859-1'?><a>Müller</a>";
        String resaved = "<?xml version='1.0' encoding='UTF-8'?><a>北京</a>";

        assertThat(read(latin.getBytes(StandardCharsets.ISO_8859_1))).isEqualTo(latin);
        assertThat(read(resaved.getBytes(GBK))).isEqualTo(resaved);
    }

    @Test
    void refusesWhatItCouldOnlyGuess() {
        assertThatThrownBy(() -> read("a.png\tMüller und Söhne\n".getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessageContaining("save it as UTF-8");
    }

    private String read(byte[] bytes) throws IOException {
        return TextFiles.read(write(folder, "text", bytes));
    }
}
