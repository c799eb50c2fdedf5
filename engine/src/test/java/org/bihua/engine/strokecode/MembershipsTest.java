package org.bihua.engine.strokecode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MembershipsTest {
    /** Tables 8 to 11. The 竖 of (57,31)-(58,44) is misprinted there as 0.7068. */
    @ParameterizedTest
    @CsvSource({
        "32,28,50,28, 1,      0,      0,      0",
        "35,33,47,33, 1,      0,      0,      0",
        "30,27,39,23, 0.2013, 0,      0.5325, 0",
        "33,40,48,40, 1,      0,      0,      0",
        "32,28,33,42, 0,      0.5914, 0,      0.0908",
        "48,40,50,28, 0,      0.0538, 0.2103, 0",
        "38,51,50,48, 0.5321, 0,      0.3119, 0",
        "38,58,51,55, 0.5668, 0,      0.2888, 0",
        "33,68,64,63, 0.6946, 0,      0.2036, 0",
        "45,50,45,64, 0,      1,      0,      0",
        "42,35,47,38, 0,      0,      0,      0.6881",
        "47,44,39,45, 0.7625, 0,      0.1583, 0",
        "42,55,46,49, 0,      0,      0.7487, 0",
        "53,41,61,39, 0.5321, 0,      0.3119, 0",
        "53,48,64,45, 0.4915, 0,      0.3390, 0",
        "53,56,62,53, 0.3855, 0,      0.4097, 0",
        "57,31,58,44, 0,      0.5601, 0,      0.0977",
        "52,57,56,48, 0,      0,      0.5325, 0",
        "60,49,64,58, 0,      0,      0,      0.5325"
    })
    void reproducesThePapersRows(int x0, int y0, int x1, int y1, double heng, double shu, double pie, double na) {
        Memberships found = Memberships.of(new Point(x0, y0), new Point(x1, y1));

        assertThat(new double[] {found.horizontal(), found.vertical(), found.leftFalling(), found.rightFalling()})
                .containsExactly(new double[] {heng, shu, pie, na}, within(1e-4));
        assertThat(Memberships.of(new Point(x1, y1), new Point(x0, y0))).isEqualTo(found);
    }
}
