package doorprice.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import doorprice.testing.Client;
import doorprice.testing.Jvms;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class WatchIT {
  @Test
  @Timeout(120)
  void theJarServesThePageAndLeavesAReadableRunWhenStopped(@TempDir Path temp) throws Exception {
    var command = new ArrayList<>(Jvms.doorprice());
    command.addAll(List.of("watch", "south-carolina", "--port", "0"));
    Process watch =
        new ProcessBuilder(command)
            .directory(temp.toFile())
            .redirectError(temp.resolve("err.txt").toFile())
            .start();
    try {
      String line = watch.inputReader(UTF_8).readLine();
      assertThat(line).matches("Open http://127\\.0\\.0\\.1:\\d+/");
      var client = new Client(URI.create(line.substring("Open ".length())));
      assertThat(client.fetch("echarts.min.js").body()).contains("Apache Software Foundation");
      String run = client.opening();
      assertThat(client.get("api/runs/" + run).at("/shapes/counties")).hasSize(46);
      client.command(run, Map.of("action", "step"));
      client.progress(run, seen -> seen.get("rounds").size() == 1);

      watch.toHandle().destroy();

      assertThat(watch.waitFor(60, TimeUnit.SECONDS)).isTrue();
      assertThat(Fixtures.events(Fixtures.list(temp.resolve("logs")).get(0), "run-stopped"))
          .hasSize(1);
      assertThat(temp.resolve("err.txt")).content().doesNotContain("Exception");
    } finally {
      watch.destroyForcibly();
    }
  }
}
