package org.bihua.studio.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

class WorkerTest {
    @Test
    void anErrorIsReportedAndLeavesTheWorkerFree() throws Exception {
        FxToolkit.registerPrimaryStage();
        Error error = new StackOverflowError();
        CompletableFuture<Throwable> reported = new CompletableFuture<>();
        try (Worker worker = new Worker("test", reported::complete)) {
            Platform.runLater(() -> worker.<String>run(
                    () -> {
                        throw error;
                    },
                    result -> {}));

            assertThat(reported.get(1, TimeUnit.MINUTES)).isSameAs(error);
            assertThat(WaitForAsyncUtils.asyncFx(() -> worker.busy().get()).get())
                    .isFalse();
        }
    }
}
