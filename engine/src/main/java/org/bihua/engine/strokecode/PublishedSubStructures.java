package org.bihua.engine.strokecode;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The paper's table 3. Where its scan garbles a name, the name follows from the row's codes. */
final class PublishedSubStructures {
    /** Name, positions (left, right, top, bottom, whole), crossings, code, tolerant codes. */
    private static final String ROWS =
            """
            彡 LR 0 3330 1330 3300
            阝 LR 0 2590 2544 2543
            大 TB 1 3140 2140
            巾 LB 1 2520 2122 2250 2212
            卩 RB 0 2500 2120
            女 LB 2 7130 3134
            刂 R 0 2200 2600 2240
            讠 L 0 4530 4160 4510 4120 4500 1530
            礻衤 L 0 4527 4524 4132 1527 1524 1132
            氵冫 L 0 4430 4440 4410 1130 4130 1430 4300 4400 4100 1300 1100 1110
            彳亻 L 0 3320 1320 3200 1200 1120
            纟 L 0 7730 7710 7313 7311 3171 3173
            饣 L 0 3560 3520 3120 3160
            钅 L 1 3116 3112
            扌 L 2 2130 2110 6130 6110
            忄 L 0 2240 2340 2440
            犭 L 1 9330 4323 3930 3423
            廾 B 2 3120 2123 2120 2130
            灬 B 0 3444 4444 4440 3440
            艹 T 2 2120 4120 4130 2130 3120 3140
            宀冖 T 0 4520 4540 4530 5200 5400 5300
            亠 T 0 4100 1100
            厶 LRTBW 0 7400 3140
            攵夂 LRTBW 1 3134 3540
            十 LRTBW 1 2100 2300
            人 LRTBW 0 3400 2340 2430
            土士 LRTBW 1 2110 2130 3110 3130
            牛 LRTBW 2 2131 2133 3121 3123
            王 LRTBW 1 1211 1213 1311 1313
            木 LRTBW 1 2134 2334
            力 LRTBW 1 3500 2530 2500 3120 2123 3540
            山 LRTBW 0 2620 2122 2322
            贝 LRTBW 0 2534 5234 2123 1223
            工 LRTBW 0 1210 1230 3210 3230
            口 LRTBW 0 2510 5210 1212 2121 2131 1231
            子 LRTBW 1 5210 5230 1321 1323
            又 LRTBW 1 5400 1340 4500 4130
            """;

    private PublishedSubStructures() {}

    static List<CodedSubStructure> rows() {
        List<CodedSubStructure> rows = new ArrayList<>();
        for (String line : ROWS.lines().toList()) {
            List<String> cells = List.of(line.split(" "));
            Set<Position> positions = EnumSet.allOf(Position.class);
            positions.removeIf(position -> cells.get(1).indexOf(position.name().charAt(0)) < 0);
            rows.add(new CodedSubStructure(
                    String.format(Locale.ROOT, "a%03d", rows.size()),
                    cells.get(0),
                    positions,
                    Integer.parseInt(cells.get(2)),
                    cells.get(3),
                    cells.subList(4, cells.size())));
        }
        return rows;
    }
}
