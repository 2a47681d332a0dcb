package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.support.Json;
import doorprice.testing.Jvms;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterruptIT {
  @TempDir Path temp;

  @Test
  void aSignalLeavesAReadableLogThatDoesNotLookWhole() throws Exception {
    Path run = temp.resolve("run");
    try (var jvms = new Jvms(temp)) {
      Jvms.Jvm jvm =
          jvms.start(
              "negotiate",
              "south-carolina",
              "--out",
              run,
              "--policy",
              "fixed-step",
              "--set",
              "policy.start=120",
              "--set",
              "policy.step=1e-6",
              "--set",
              "policy.patience=1e6",
              "--set",
              "negotiation.patience=1000000",
              "--set",
              "negotiation.max-rounds=1000000");
      jvm.await("best so far");
      // The JVM treats this as it does Ctrl-C, which a process in the background may be deaf to.
      jvm.process().destroy();

      assertThat(jvm.process().waitFor(60, TimeUnit.SECONDS)).isTrue();
      assertThat(jvm.output()).doesNotContain("\tat ");
    }
    List<String> lines = Files.readAllLines(run.resolve("events.jsonl"));
    for (String line : lines) {
      assertThat(Json.MAPPER.readTree(line).has("agent")).isTrue();
    }
    assertThat(lines.get(lines.size() - 1)).contains("run-stopped", "interrupted");
    assertThat(run.resolve("summary.json")).doesNotExist();
  }
}
