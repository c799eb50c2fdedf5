package org.bihua.projects.pretrained;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RememberingNetworkTest {
    @TempDir
    Path folder;

    private final Counting network = new Counting();

    @Test
    void anImageIsReadOnceAndForgottenWhenARoundHasDoneWithoutIt() {
        round(1, 2, 1);
        round(2, 1);
        assertThat(network.reads).isEqualTo(2);

        round(2, 3);
        round(1, 2, 3);
        assertThat(network.reads).isEqualTo(4);
    }

    @Test
    void aDamagedFileCostsOnlyTime() throws IOException {
        round(1, 2);
        byte[] whole = Files.readAllBytes(file());
        Files.write(file(), Arrays.copyOf(whole, whole.length - 3));

        round(1, 2);
        round(1, 2);

        assertThat(network.reads).isEqualTo(4);
    }

    @Test
    void soDoesOneThatCannotBeWritten() throws IOException {
        Files.createDirectories(file().resolve("in the way"));

        round(1);
        round(1);

        assertThat(network.reads).isEqualTo(2);
    }

    private void round(int... widths) {
        RememberingNetwork remembering = new RememberingNetwork(network, file());
        for (int width : widths) {
            GreyImage row = GreyImage.of(width, Network.HEIGHT, new byte[width * Network.HEIGHT]);
            assertThat(remembering.read(row)).isEqualTo(Counting.framesOf(row));
        }
        remembering.save();
    }

    private Path file() {
        return folder.resolve("answers");
    }

    private static final class Counting implements Network {
        private int reads;

        static List<Map<String, Double>> framesOf(GreyImage row) {
            return List.of(Map.of(), Map.of("𠮷", row.width() / 8.0, "吉", 0.25), Map.of());
        }

        @Override
        public String name() {
            return "counting";
        }

        @Override
        public boolean isAvailable() {
            return true;
        }

        @Override
        public Optional<GreyImage> findWriting(GreyImage page) {
            return Optional.empty();
        }

        @Override
        public boolean knows(String label) {
            return true;
        }

        @Override
        public List<Map<String, Double>> read(GreyImage row) {
            reads++;
            return framesOf(row);
        }
    }
}
