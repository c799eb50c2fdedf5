package org.bihua.studio.annotate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.concurrent.TimeUnit;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import org.bihua.studio.ui.Words;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

class BusySignTest {
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private final BooleanProperty loaded = new SimpleBooleanProperty();

    @Test
    void showsOnlyOnceAWaitHasLastedAndSaysWhatFor() throws Exception {
        FxToolkit.registerPrimaryStage();
        BusySign sign = FxToolkit.setupFixture(() -> {
            Words.locale().set(Locale.ENGLISH);
            return new BusySign(busy, loaded);
        });
        Label text = (Label) sign.getChildren().get(1);

        assertThat(FxToolkit.setupFixture(() -> {
                    busy.set(true);
                    return sign.isVisible();
                }))
                .isFalse();
        WaitForAsyncUtils.waitFor(1, TimeUnit.MINUTES, sign.visibleProperty());
        assertThat(text.getText()).isEqualTo("Loading the models...");

        FxToolkit.setupFixture(() -> {
            loaded.set(true);
            busy.set(false);
        });
        assertThat(sign.isVisible()).isFalse();
        assertThat(text.getText()).isEqualTo("Working...");
    }
}
