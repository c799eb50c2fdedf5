package org.bihua.studio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bihua.studio.cli.Run.bihua;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.strokecode.CodeDictionary;
import org.bihua.engine.strokecode.CodeTables;
import org.bihua.engine.strokecode.Spelling;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.projects.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MethodCommandsTest {
    @TempDir
    private Path temp;

    @Test
    void codeLooksUpEachCharacterAndNamesThoseItLacks() throws IOException {
        Run run = bihua("code", "北 𠮷京", temp.resolve("missing.png"));

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.each("character")).containsExactly("北", "京");
        assertThat(run.each("code"))
                .startsWith(CodeTables.shipped().mainCodeOf("北").orElseThrow().toString());
        assertThat(run.err()).contains("𠮷: it is not in the dictionary", "missing.png: ");
    }

    @Test
    void aGlyphsCodeReadsItOnceItIsInTheProjectsDictionaryAndOtherGlyphsAreRejected() throws IOException {
        Path image = Written.page(temp.resolve("a.png"), "十");
        Path ink = Written.ink(temp.resolve("b.inkml"), "警", Layout.CHARACTER);
        Path folder = temp.resolve("project");
        List<String> codes = bihua("code", image, ink).each("code");
        CodeDictionary dictionary = CodeDictionary.of(Map.of("𠮷", List.of(Spelling.parse(codes.get(0)))));
        try (Project project = Project.openOrCreate(folder)) {
            project.workbench().apply(tables -> tables.with(tables.codes().withDictionary(dictionary)));
        }

        Run run = bihua("recognize", "--project", folder, "--method", "code", "--as", "char", image, ink);
        JsonNode best = bihua("code", "--project", folder, image).json().get(0).at("/candidates/0");

        assertThat(codes).hasSize(2).allMatch(code -> code.length() == StrokeCode.LENGTH);
        assertThat(run.exit()).isZero();
        assertThat(run.each("text")).containsExactly("𠮷", "");
        assertThat(run.out()).endsWith("\"chars\":[]}\n");
        assertThat(best.get("matched").asText()).isEqualTo(codes.get(0));
        assertThat(best.get("ds").asDouble()).isOne();
        assertThat(bihua("code", "--project", folder, "𠮷").each("code")).containsExactly(codes.get(0));
    }

    @Test
    void inkWithoutStrokesHasNoCode() throws IOException {
        Run run = bihua("code", Files.writeString(temp.resolve("a.inkml"), "<ink/>"));

        assertThat(run.out()).endsWith("\"index\":0,\"code\":null,\"candidates\":[]}\n");
    }

    @Test
    void theStructuralMethodRanksInkAgain() throws IOException {
        Path ink = Written.ink(temp.resolve("a.inkml"), "喝", Layout.CHARACTER);

        Run structural = bihua("recognize", "--method", "structural", "--as", "char", ink);

        assertThat(structural.each("text")).containsExactly("喝");
        assertThat(structural.out())
                .isNotEqualTo(bihua("recognize", "--method", "mqdf", "--as", "char", ink)
                        .out());
    }

    @Test
    void guidanceIsMeasuredOnLabelledInkOnly() throws IOException {
        Path fit = Written.ink(temp.resolve("fit.inkml"), "河湖打拉", Layout.HORIZONTAL);
        Path test = Written.ink(temp.resolve("test.inkml"), "吃喝林树你", Layout.HORIZONTAL);

        Run run = bihua("guidance", "--fit", fit, test);
        Run onImages = bihua("guidance", "--fit", fit, Written.page(temp.resolve("a.png"), "我"));

        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("glyphs: 5", "work saved: ");
        assertThat(onImages.exit()).isEqualTo(1);
        assertThat(onImages.err()).contains("no ink with labelled glyphs", "a.png");
    }
}
