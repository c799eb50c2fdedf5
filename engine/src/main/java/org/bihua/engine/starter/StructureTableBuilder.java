package org.bihua.engine.starter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.bihua.engine.reference.Gb2312;
import org.bihua.engine.structure.Position;
import org.bihua.engine.structure.StructureTable;
import org.bihua.engine.structure.SubStructure;
import org.bihua.engine.structure.TableText;

/** Writes the default head and tail table. It reads the shipped forms, so it runs after those are written. */
final class StructureTableBuilder {
    /** Xiao and Dai's table in rank order, each name with the stroke count of its standard form. */
    private static final String ROWS = "刂2 灬4 页6 扌3 氵3 木4 竹6 禾5 钅5 衤5 饣3 米6 耳6 舟6 艹3 走7 马3 雨8 车4 石5 阝2 彳3 火4 "
            + "纟3 目5 月4 日4 女3 犭3 穴5 土3 山3 王4 户4 尸3 疒5 广3 贝4 巾3 又2 口3 门3 讠2 虫6 宀3";

    private static final Set<String> TAILS = Set.of("刂", "灬", "页");
    private static final Set<String> OUR_CHOICE = Set.of("艹", "宀");
    private static final String ILLEGIBLE = "Our choice: this entry is illegible in our copy of the paper.";

    private StructureTableBuilder() {}

    static void write(Path packages, Path out) throws IOException {
        StructureSources sources = new StructureSources(packages);
        List<String> hanzi =
                Stream.concat(Gb2312.common().stream(), Gb2312.rare().stream()).toList();
        List<SubStructure> rows = new ArrayList<>();
        Map<String, List<String>> assignments = new HashMap<>();
        for (String entry : ROWS.split(" ", -1)) {
            String name = entry.substring(0, 1);
            SubStructure row = new SubStructure(
                    name,
                    TAILS.contains(name) ? Position.TAIL : Position.HEAD,
                    rows.size() + 1,
                    Integer.parseInt(entry.substring(1)),
                    OUR_CHOICE.contains(name) ? ILLEGIBLE : "");
            rows.add(row);
            for (String holder : new StructureHolders(row, sources).among(hanzi)) {
                assignments.computeIfAbsent(holder, key -> new ArrayList<>()).add(name);
            }
        }
        Files.writeString(out.resolve(TableText.FILE), TableText.of(StructureTable.of(rows, assignments)));
    }
}
