package org.orthant.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthant.ui.run.FxThread;

class LastResortTest {
  @Test
  void aRecurringFaultIsOneSentenceAndItsTraceGoesToAFile(@TempDir Path home) throws IOException {
    FxThread.fx(() -> {});
    List<String> said = new ArrayList<>();
    Path log = home.resolve("last-fault.txt");
    LastResort handler = new LastResort(said::add, log);
    for (int frame = 0; frame < 3; frame++) {
      handler.uncaughtException(Thread.currentThread(), new IllegalStateException("a broken view"));
    }
    assertThat(FxThread.ask(() -> said))
        .singleElement()
        .asString()
        .contains("Your input is safe", log.toString())
        .doesNotContain("IllegalStateException");
    assertThat(Files.readString(log)).contains("a broken view", "LastResortTest");
  }
}
